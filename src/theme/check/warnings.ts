// What loads, but may not be what its author meant.
import { excerpt, type Fault } from "../../core/index.js";
import { isLineFormat, formatSlips, referenceOf, type CompiledFormat } from "../../line/index.js";
import { isBound, Paths } from "../../record/index.js";
import { unknownOptionFault } from "../../text/index.js";
import type { Draft } from "../draft.js";
import type { KnownFields } from "./fields.js";
import { styleAsPieceFault } from "./formats.js";
import { namesColumns } from "./tables.js";
import { distinctVariants } from "../layers/variants.js";
import {
  byKind,
  columnsOf,
  formatsAmong,
  type ByKind,
  DEFS,
  defsOf,
  referencesOf,
  specPartsOf,
  type Group,
  type Leaf,
  type FormatLeaf,
  type Member,
} from "../members.js";
import { Report, type Finding, type ThemeFile } from "../report.js";

type References = ReadonlyMap<string, Member>;

/** The names that `colfmt log` gives every record. */
const LOG_FIELDS: KnownFields = { names: ["time", "level", "msg"], allowsAny: true };
const OTHER_NAMES = new Map(Object.entries({ message: "msg", msg: "message", timestamp: "time", severity: "level" }));
/** Short names are often one letter apart, as `id` and `pid` are. */
const SHORT_NAME = 3;
/** The fields of starship, of printf and of Python's logging. */
const FOREIGN_FIELD = /\$[a-z_]\w*|%\(?[a-z]/i;

/** `[255, 0, 0]` is three palette colours, of which the last wins. */
function* arrayWarnings(leaf: Leaf<"words">): Generator<Finding> {
  if (leaf.parts.length !== 3 || !leaf.parts.every(({ isNumber }) => isNumber)) return;
  const numbers = leaf.parts.map(({ spec }) => spec);
  const title = `Three numbers are no RGB color; this is the palette color ${numbers[2]}`;
  yield [{ code: "conflict", title, hint: `"rgb(${numbers.join(", ")})"` }, leaf];
}

/** A `{$name}` that is no piece is a field. */
function missingPieceFault(name: string, references: References, hints: Report): Fault {
  const { reference, field } = referenceOf(name);
  const member = references.get(reference);
  if (member?.kind === "spec") return styleAsPieceFault(reference, member.part.spec);
  const title = `The theme has no piece ${excerpt(reference)}, so this is a field's name`;
  if (member)
    return { code: "invalid_type", title, advice: `A style goes after a colon, as in {msg:${excerpt(name)}}` };
  const nearest = hints.hintFor(reference, () => references.keys());
  const advice = `Define it under ${DEFS}, or write a field without the $`;
  return { code: "unknown_code", title, hint: nearest && nearest + (field ? `[${field}]` : ""), advice };
}

function nearFieldFault(name: string, line: CompiledFormat, { names }: KnownFields, hints: Report): Fault | undefined {
  if (new Paths(names).covers(name)) return undefined;
  const hint = hints.hintFor(name, () => names) ?? names.find((known) => OTHER_NAMES.get(name) === known);
  if (!hint || (name.length <= SHORT_NAME && line.fields.includes(hint))) return undefined;
  return { code: "unknown_code", title: `The field ${excerpt(name)} is nearly a known one, and may be empty`, hint };
}

/** Plain text that is meant to have fields: `name cpu`, `[$time] $msg`. */
function bracelessFault(text: string, fields: readonly string[]): Fault | undefined {
  const words = text.match(/[\w.]+/g) ?? [];
  const isAllFields = words.length > 0 && words.every((word) => fields.includes(word));
  const offset = FOREIGN_FIELD.exec(text)?.index ?? (isAllFields ? 0 : undefined);
  const hint = isAllFields ? text.replace(/\$?([\w.]+)/g, "{$1}") : undefined;
  const advice = "A field is a name in braces, as in {msg:bold}";
  return offset === undefined
    ? offset
    : { code: "syntax", title: "This text has no field, so it shows as it is", offset, hint, advice };
}

/** What people write for a bound: `70-100`, `70%+`, `>70`, `+70`, `1GB+`. */
const LIKE_A_BOUND = /^(?:[<>]=?|\+) ?\d|^\d+(?: ?- ?\d+%?|\.\.\d*|\D+\+)$/;

function boundFault(name: string): Fault | undefined {
  const advice = "A bound is the least number and a plus, as in 0+ or 70+";
  const title = `${excerpt(name)} is no bound, so no number picks it`;
  return !isBound(name) && LIKE_A_BOUND.test(name) ? { code: "syntax", title, advice } : undefined;
}

function whereWarnings(leaf: Leaf<"option">): Finding[] {
  const wanted = leaf.tableKey === "where" ? Object.values(leaf.value).flat() : [];
  return wanted.flatMap((value) => boundFault(String(value)) ?? []).map((fault) => [fault, leaf]);
}

/** A member of an open group that no value is likely to pick. `known` is that group in the defaults. */
function memberFault(name: string, known: Group | undefined, hints: Report): Fault | undefined {
  if (known?.members.has(name) || isBound(name)) return undefined;
  const asBound = boundFault(name);
  if (asBound) return asBound;
  // Codes such as 400 and 404 are near each other on purpose.
  const hint = known && /^\D{4}/.test(name) ? hints.hintFor(name, () => known.members.keys()) : undefined;
  return hint === undefined
    ? hint
    : { code: "unknown_code", title: `${excerpt(name)} is a new member, and nearly a known one`, hint };
}

function* memberWarnings(group: Group, known: Group | undefined, hints: Report): Generator<Finding> {
  for (const [name, member] of group.members) {
    const under = known?.members.get(name);
    if (member.kind === "group" && !member.isTable)
      yield* memberWarnings(member, under?.kind === "group" ? under : undefined, hints);
    const fault = member.kind !== "group" && memberFault(name, known, hints);
    if (fault) yield [fault, member.key];
  }
}

function ownNameFault(name: string): Fault {
  const title = `No layer beneath has ${excerpt(name)}, so this is a field's name`;
  return { code: "unknown_code", title, advice: "An entry's own name stands for the format that it overrides" };
}

/** Where any field is allowed, a path that is nearly a known field is most likely misspelt. */
function* pathWarnings(leaf: Leaf<"option">, draft: Draft, references: References, hints: Report): Generator<Finding> {
  const columns = columnsOf(references.get(`$${leaf.path.slice(0, -leaf.tableKey!.length - 1)}`));
  const known = leaf.fallback ? draft.fieldsOf(leaf) : undefined;
  // Elsewhere such a path is a fault already.
  if (!columns || (known ? !known.allowsAny : namesColumns(leaf))) return;
  const line = draft.lines.check(columns);
  for (const path of leaf.paths) {
    const fault = nearFieldFault(path.spec, line, known ?? { names: line.fields, allowsAny: true }, hints);
    if (fault) yield [fault, path];
  }
}

function* lineWarnings(leaf: FormatLeaf, draft: Draft, references: References, hints: Report): Generator<Finding> {
  const line = draft.lines.check(leaf);
  for (const fault of formatSlips(line)) yield [fault, leaf.part];
  const known = draft.fieldsOf(leaf) ?? (leaf.path === "log.line" ? LOG_FIELDS : undefined);
  function useFault(name: string): Fault | undefined {
    if (draft.lines.isOwnName(leaf, name)) return ownNameFault(name);
    // Where only some fields are allowed, any other is a fault already.
    if (known?.allowsAny === false) return undefined;
    if (name.startsWith("$")) return missingPieceFault(name, references, hints);
    return known && nearFieldFault(name, line, known, hints);
  }
  for (const { text, start } of line.uses) {
    const fault = useFault(text);
    if (fault) yield [{ ...fault, offset: start }, leaf.part];
  }
  const braceless = leaf.fallback && !isLineFormat(line.format) && bracelessFault(line.format, known?.names ?? []);
  if (braceless) yield [braceless, leaf.part];
}

function* hiddenDefsWarnings(root: Group): Generator<Finding> {
  for (const [key, member] of defsOf(root)?.members ?? []) {
    const title = `The theme has its own ${excerpt(key)}, which wins over this one`;
    if (root.members.has(key))
      yield [{ code: "conflict", title, advice: `Rename it, or move it out of ${DEFS}` }, member.key];
  }
}

function* commentWarnings(leaves: readonly Leaf[]): Generator<Finding> {
  // Each alias of a value stands at its anchor's place.
  const seen = new Set<string>();
  for (const { file, origin, path } of [
    ...formatsAmong(leaves).map(({ part }) => part),
    ...leaves.flatMap(specPartsOf),
  ]) {
    const place = `${file?.order}:${file?.name}:${origin?.end}`;
    const doubt = origin && !seen.has(place) && file?.doubtAfter?.(origin);
    seen.add(place);
    if (doubt) yield [doubt.fault, { path, file, origin: doubt.origin }];
  }
}

/** An option that we do not know is most likely misspelt. */
export function optionWarnings(options: object, known: readonly string[], file?: ThemeFile): Finding[] {
  return Object.keys(options).flatMap((name) =>
    known.includes(name) ? [] : [[unknownOptionFault(name, known), { path: "", file }]],
  );
}

function variantWarnings(draft: Draft, hints: Report): Finding[] {
  const references = referencesOf(draft.root);
  const ofLeaf: ByKind<Iterable<Finding>> = {
    line: (leaf) => lineWarnings(leaf, draft, references, hints),
    option: (leaf) => [...whereWarnings(leaf), ...pathWarnings(leaf, draft, references, hints)],
    words: arrayWarnings,
    spec: () => [],
    faulty: () => [],
  };
  return [
    ...commentWarnings(draft.leaves),
    ...draft.leaves.flatMap((leaf) => [...byKind(leaf, ofLeaf)]),
    ...memberWarnings(draft.root, draft.defaults, hints),
    ...hiddenDefsWarnings(draft.root),
  ];
}

/** Warnings are worded and limited as faults are. */
export function warningsOf(draft: Draft, others: Iterable<Finding> = []): Report {
  const report = new Report();
  const ofVariants = distinctVariants(draft.variants).flatMap((variant) => variantWarnings(variant, report));
  for (const [fault, subject] of [...ofVariants, ...draft.report.warnings, ...others]) {
    if (draft.report.mayQuote(subject.file)) report.add({ ...fault, title: `warning: ${fault.title}` }, subject);
  }
  return report;
}
