// What a section judges.
import { fieldOf, innerParts, type FieldPart, type LinePart, type SectionPart } from "./parts.js";

/** How many of a field's filters come before a section judges its value. */
export function decidingCount({ filters }: FieldPart): number {
  return filters.findLastIndex(({ filter }) => filter.role === "decides") + 1;
}

/** Whether a section judges the part's own value. Of a group or a piece, it judges the fields inside. */
export function isJudged(part: FieldPart): boolean {
  return fieldOf(part.source) !== undefined || decidingCount(part) > 0;
}

/** The fields and the sections that a section holds, also through groups and pieces. */
function membersOf(parts: readonly LinePart[]): LinePart[] {
  return parts.flatMap((part) => {
    if (part.kind === "text") return [];
    return part.kind === "field" && !isJudged(part) ? membersOf(innerParts(part)) : part;
  });
}

/** Such a section has no value to judge, and shows if one of its sections does. */
export function holdsOnlySections({ parts }: SectionPart): boolean {
  const members = membersOf(parts);
  return members.length > 0 && members.every(({ kind }) => kind === "section");
}

/** The fields that show whatever their values are: those outside sections, with no filter such as `default`. */
export function neededFields(parts: readonly LinePart[]): Set<string> {
  const names = membersOf(parts).map((part) =>
    part.kind === "field" && decidingCount(part) === 0 ? fieldOf(part.source) : undefined,
  );
  return new Set(names.filter((name) => name !== undefined));
}
