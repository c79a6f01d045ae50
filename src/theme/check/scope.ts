// What `$name` stands for in the styles of a theme's line formats.
import type { Scope, StyleGroup } from "../../line/index.js";
import { logNameHelp } from "./log-scope.js";
import { referencesOf, type Group } from "../members.js";
import type { Report } from "../report.js";
import type { Resolver } from "./styles.js";

/** A scope without its pieces. */
export type StyleScope = Omit<Scope, "pieceNamed">;

export function themeScope(root: Group, resolver: Resolver, report: Report): StyleScope {
  const members = referencesOf(root);
  const known = new Map<Group, StyleGroup>();

  /** No value picks a nested group, a line format or a spec of several items. */
  function stylesIn(group: Group): StyleGroup {
    const styles = Array.from(group.members).flatMap(([key, member]) => {
      const items = member.kind === "group" ? [] : resolver.resolve(member);
      return items.length === 1 ? [[key, items[0]!] as const] : [];
    });
    return new Map(styles);
  }

  return {
    groupNamed(reference) {
      const group = members.get(reference);
      if (group?.kind !== "group") return undefined;
      if (!known.has(group)) known.set(group, stylesIn(group));
      return known.get(group);
    },
    styleNamed(reference, needsColor, reportFault) {
      if (members.has(reference)) return resolver.styleNamed(reference, needsColor, reportFault);
      // Unlike a spec, a line format can name a group, so the hint may be one.
      return resolver.styleNamed(reference, needsColor, (fault) => {
        reportFault({ ...fault, hint: report.hintFor(reference, () => members.keys()), ...logNameHelp(reference) });
      });
    },
  };
}
