// What loads, but may not be what its author meant.
import { excerpt, type Fault } from "../core/index.js";
import { isLineFormat, lineSlips, referenceOf, type CheckedLine } from "../line/index.js";
import { Paths } from "../record/index.js";
import { unknownOptionFault } from "../text/index.js";
import type { Draft } from "./build.js";
import type { KnownFields } from "./fields.js";
import { styleAsPieceFault } from "./lines.js";
import {
  DEFS,
  defsOf,
  referencesOf,
  specPartsOf,
  type Group,
  type Leaf,
  type LineLeaf,
  type Member,
} from "./members.js";
import { Report, type Finding, type ThemeFile } from "./report.js";

/** The names that `colfmt log` gives every record. */
const LOG_FIELDS: KnownFields = { names: ["time", "level", "msg"], allowsAny: true };
/** Short names are often one letter apart, as `id` and `pid` are. */
const SHORT_NAME = 3;
/** The fields of starship, of printf and of Python's logging. */
const FOREIGN_FIELD = /\$[a-z_]\w*|%\(?[a-z]/i;

/** `[255, 0, 0]` is three palette colours, of which the last wins. */
function* arrayWarnings(leaf: Leaf): Generator<Finding> {
  if (leaf.kind !== "words" || leaf.parts.length !== 3 || !leaf.parts.every(({ isNumber }) => isNumber)) return;
  const numbers = leaf.parts.map(({ spec }) => spec);
  const title = `Three numbers are no RGB color; this is the palette color ${numbers[2]}`;
  yield [{ code: "conflict", title, hint: `"rgb(${numbers.join(", ")})"` }, leaf];
}

/** A `{$name}` that is no piece is a field. */
function missingPieceFault(name: string, references: ReadonlyMap<string, Member>, hints: Report): Fault {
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

function nearFieldFault(name: string, line: CheckedLine, { names }: KnownFields, hints: Report): Fault | undefined {
  if (new Paths(names).covers(name)) return undefined;
  const hint = hints.hintFor(name, () => names);
  if (!hint || (name.length <= SHORT_NAME && line.fields.includes(hint))) return undefined;
  return { code: "unknown_code", title: `The field ${excerpt(name)} is nearly a known one, and may be empty`, hint };
}

function* lineWarnings(
  leaf: LineLeaf,
  draft: Draft,
  references: ReadonlyMap<string, Member>,
  hints: Report,
): Generator<Finding> {
  const line = draft.lines.check(leaf);
  for (const fault of lineSlips(line)) yield [fault, leaf.part];
  const known = draft.fieldsOf(leaf) ?? (leaf.path === "log.line" ? LOG_FIELDS : undefined);
  // Where only some fields are allowed, any other is a fault already.
  for (const { text, start } of known?.allowsAny === false ? [] : line.uses) {
    const fault = text.startsWith("$")
      ? missingPieceFault(text, references, hints)
      : known && nearFieldFault(text, line, known, hints);
    if (fault) yield [{ ...fault, offset: start }, leaf.part];
  }
  const foreign = leaf.fallback && !isLineFormat(line.format) && FOREIGN_FIELD.exec(line.format);
  if (foreign) {
    const advice = "A field is a name in braces, as in {msg:bold}";
    yield [
      { code: "syntax", title: "This text has no field, so it shows as it is", offset: foreign.index, advice },
      leaf.part,
    ];
  }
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
  for (const { file, origin, path } of leaves.flatMap((leaf) =>
    leaf.kind === "line" ? leaf.part : specPartsOf(leaf),
  )) {
    const place = `${file?.order}:${origin?.end}`;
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

/** Warnings are worded and limited as faults are. */
export function warningsOf(draft: Draft, others: Iterable<Finding> = []): Report {
  const report = new Report();
  const references = new Map(referencesOf(draft.root));
  const ofLeaves = draft.leaves.flatMap((leaf) => [
    ...(leaf.kind === "line" ? lineWarnings(leaf, draft, references, report) : arrayWarnings(leaf)),
  ]);
  for (const [fault, subject] of [
    ...commentWarnings(draft.leaves),
    ...ofLeaves,
    ...hiddenDefsWarnings(draft.root),
    ...others,
  ]) {
    report.add({ ...fault, title: `warning: ${fault.title}` }, subject);
  }
  return report;
}
