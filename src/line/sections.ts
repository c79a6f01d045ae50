// What a section judges.
import { fieldOf, innerParts, type FieldPart, type FormatPart, type SectionPart } from "./parts.js";

/** How many of a field's filters come before a section judges its value. */
export function decidingCount({ filters }: FieldPart): number {
  return filters.findLastIndex(({ filter }) => filter.decides) + 1;
}

/** Whether a section judges the part's own value. Of a group or a piece, it judges the fields inside. */
export function isJudged(part: FieldPart): boolean {
  return fieldOf(part.source) !== undefined || decidingCount(part) > 0;
}

/** The fields and the sections that a section holds, also through groups and pieces. */
function membersOf(parts: readonly FormatPart[]): FormatPart[] {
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

/** The fields that show whatever their values are: outside sections, with no `default`, or as the texts of an `if`. */
export function neededFields(parts: readonly FormatPart[]): Set<string> {
  const sources = membersOf(parts).flatMap((part) => {
    if (part.kind !== "field") return [];
    return decidingCount(part) === 0
      ? part.source
      : part.filters.flatMap(({ filter, args }) => (filter.decides === "byArguments" ? args : []));
  });
  return new Set(sources.flatMap((source) => fieldOf(source) ?? []));
}
