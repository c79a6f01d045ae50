// What `$name` stands for in a theme's line formats.
import type { Scope, StyleGroup } from "../line/index.js";
import { isGroup, type Group } from "./outline.js";
import type { Report } from "./report.js";
import type { Resolver } from "./resolve.js";

/** Each group and leaf under a group, by its reference. */
function* membersByReference(group: Group): Generator<[string, Group | undefined]> {
  for (const member of group.members.values()) {
    yield [`$${member.path}`, isGroup(member) ? member : undefined];
    if (isGroup(member)) yield* membersByReference(member);
  }
}

export function themeScope(root: Group, resolver: Resolver, report: Report): Scope {
  const groups = new Map(membersByReference(root));
  const known = new Map<Group, StyleGroup>();

  /** No value picks a nested group, a line format or a spec of several items. */
  function stylesIn({ members }: Group): StyleGroup {
    const styles = Array.from(members).flatMap(([key, member]) => {
      const items = isGroup(member) ? [] : resolver.resolve(member);
      return items.length === 1 ? [[key, items[0]!] as const] : [];
    });
    return new Map(styles);
  }

  return {
    groupNamed(reference) {
      const group = groups.get(reference);
      if (group && !known.has(group)) known.set(group, stylesIn(group));
      return group && known.get(group);
    },
    styleNamed(reference, needsColor, reportFault) {
      if (groups.has(reference)) return resolver.styleNamed(reference, needsColor, reportFault);
      // Unlike a spec, a line format can name a group, so the hint may be one.
      return resolver.styleNamed(reference, needsColor, (fault) => {
        reportFault({ ...fault, hint: report.hintFor(reference, () => groups.keys()) });
      });
    },
  };
}
