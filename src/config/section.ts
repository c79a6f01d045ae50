import { excerpt, typeFault } from "../core/index.js";
import {
  duplicateFault,
  isEmpty,
  sampleOf,
  treeOfValue,
  Unreadable,
  type Report,
  type ThemeNode,
} from "../theme/index.js";

export function hasSection(root: ThemeNode, key: string): boolean {
  return root.kind === "group" && root.entries().some((entry) => `${key}.`.startsWith(`${entry.key}.`));
}

/**
 * The part of a file under a key. A dotted key goes down through groups, unless a key has that whole name.
 * Where the theme has defaults, a file without the section overrides nothing; else it is `required`.
 */
export function sectionOf(root: ThemeNode, key: string, report: Report, required: boolean): ThemeNode {
  let node = root;
  let rest = key;
  while (rest !== "" && !isEmpty(node) && node.kind !== "fault") {
    if (node.kind !== "group") {
      throw new Unreadable(typeFault(`What holds ${excerpt(rest)}`, "a group", sampleOf(node)), {
        origin: node.origin,
      });
    }
    const entries = node.entries();
    const name = entries.some((entry) => entry.key === rest) ? rest : rest.split(".", 1)[0]!;
    const [found, duplicate] = entries.filter((entry) => entry.key === name);
    if (duplicate) throw new Unreadable(duplicateFault(name), { origin: duplicate.origin });
    if (!found && required) {
      const hint = report.hintFor(name, () => entries.map((entry) => entry.key));
      throw new Unreadable({ code: "unknown_code", title: `No such section: ${excerpt(name)}`, hint });
    }
    node = found?.node ?? treeOfValue(undefined);
    rest = rest.slice(name.length + 1);
  }
  return node;
}
