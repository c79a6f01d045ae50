// Joins a theme's variants into one tree. What they share stands at the top, and the rest in sections.
import { isBound } from "../../record/index.js";
import { TABLE, type Variants } from "../../theme/index.js";
import type { PrintedGroup, PrintedLeaf } from "./tree.js";

type Printed = PrintedGroup | PrintedLeaf;

function isSame(one: Printed | undefined, other: Printed | undefined): boolean {
  if (!(one instanceof Map) || !(other instanceof Map))
    return JSON.stringify(valueOf(one)) === JSON.stringify(valueOf(other));
  return one.size === other.size && [...one].every(([key, member]) => isSame(member, other.get(key)));
}

const valueOf = (printed: Printed | undefined): unknown => (printed instanceof Map ? null : printed?.value);

/** A layer that gives one bound of a group replaces them all, so they count as one value. */
function hasSameBounds(one: PrintedGroup, other: PrintedGroup): boolean {
  const [first, second] = [one, other].map((group) => new Map([...group].filter(([key]) => isBound(key))));
  return isSame(first, second);
}

function shared(one: PrintedGroup, other: PrintedGroup): PrintedGroup {
  const sharesBounds = hasSameBounds(one, other);
  const members = [...one].flatMap(([key, member]): [string, Printed][] => {
    const twin = other.get(key);
    if (isBound(key) ? sharesBounds : isSame(member, twin)) return [[key, member]];
    // Options without their columns would be no table.
    const isDivisible = member instanceof Map && twin instanceof Map && isSame(member.get(TABLE), twin.get(TABLE));
    const inner = isDivisible && !isBound(key) ? shared(member, twin) : undefined;
    return inner?.size ? [[key, inner]] : [];
  });
  return new Map(members);
}

/** The layer that turns `beneath` into `wanted`. */
function changes(wanted: PrintedGroup, beneath: PrintedGroup): PrintedGroup {
  const keepsBounds = hasSameBounds(wanted, beneath);
  const members = [...wanted].flatMap(([key, member]): [string, Printed][] => {
    const under = beneath.get(key);
    if (isBound(key) ? keepsBounds : isSame(member, under)) return [];
    return [[key, member instanceof Map && under instanceof Map ? changes(member, under) : member]];
  });
  return new Map(members);
}

function withSection(tree: PrintedGroup, key: string, section: PrintedGroup): PrintedGroup {
  return section.size > 0 ? new Map([...tree, [key, section]]) : tree;
}

function forBothSchemes(light: PrintedGroup, dark: PrintedGroup): PrintedGroup {
  const base = shared(light, dark);
  return withSection(withSection(base, "$light", changes(light, base)), "$dark", changes(dark, base));
}

export function withSections(trees: Variants<PrintedGroup>): PrintedGroup {
  const ascii = forBothSchemes(changes(trees["light ascii"], trees.light), changes(trees["dark ascii"], trees.dark));
  return withSection(forBothSchemes(trees.light, trees.dark), "$ascii", ascii);
}
