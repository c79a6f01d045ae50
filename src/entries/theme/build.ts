import { attributesOf, Col, type ColFunction } from "../../core/index.js";
import type { Report } from "./error.js";
import { isGroup, leavesOf, Outliner, type Group } from "./outline.js";
import { Resolver } from "./resolve.js";
import { treeOfValue, type ThemeNode } from "./tree.js";

/** A formatter for each spec of the defaults with the overrides on top. Without defaults, any key is allowed. */
export function buildTheme(defaults: unknown, overrides: ThemeNode, report: Report, col: ColFunction = Col): unknown {
  const outliner = new Outliner(report);
  const root = outliner.read(overrides, defaults === undefined ? undefined : outliner.read(treeOfValue(defaults)));
  const resolver = new Resolver(root, report);
  for (const leaf of leavesOf(root)) resolver.resolve(leaf);
  report.throwIfAny();

  // fromEntries defines each key as the object's own, `__proto__` too.
  const formatters = ({ members }: Group): object =>
    Object.fromEntries(
      Array.from(members, ([key, member]) => [
        key,
        isGroup(member) ? formatters(member) : col.compile(...resolver.resolve(member).map(attributesOf)),
      ]),
    );
  return formatters(root);
}
