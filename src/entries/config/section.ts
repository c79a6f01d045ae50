import { excerpt, typeFault } from "../../core/index.js";
import type { Report } from "../theme/error.js";
import { duplicateFault } from "../theme/outline.js";
import { isEmpty, treeOfValue, sampleOf, type ThemeNode } from "../theme/tree.js";

/**
 * The part of a file under a key. A dotted key goes down through groups, unless a key has that whole name.
 * Where the theme has defaults, a file without the section overrides nothing; else it is `required`.
 */
export function sectionOf(root: ThemeNode, key: string, report: Report, required: boolean): ThemeNode {
  let node = root;
  for (let rest = key; rest !== "" && !isEmpty(node) && node.kind !== "fault";) {
    if (node.kind !== "group") {
      report.fail(typeFault(`What holds ${excerpt(rest)}`, "a group", sampleOf(node)), {
        path: "",
        origin: node.origin,
      });
    }
    const entries = node.entries();
    const name = entries.some((entry) => entry.key === rest) ? rest : rest.split(".", 1)[0]!;
    const [found, duplicate] = entries.filter((entry) => entry.key === name);
    if (duplicate) report.fail(duplicateFault(name), { path: "", origin: duplicate.origin });
    if (!found && required) {
      const hint = report.hintFor(name, () => entries.map((entry) => entry.key));
      report.fail({ code: "unknown_code", title: `No such section: ${excerpt(name)}`, hint }, { path: "" });
    }
    node = found?.node ?? treeOfValue(undefined);
    rest = rest.slice(name.length + 1);
  }
  return node;
}
