// What a format may hold, although its author most likely meant something else.
import { counted, excerpt, validate, type Fault, type Fragment } from "../../core/index.js";
import { constantText } from "../../record/index.js";
import { fieldWith, syntaxFault } from "./foreign.js";
import {
  writtenParts,
  type CompiledFormat,
  type FieldPart,
  type FilterCall,
  type FormatPart,
  type SectionPart,
} from "../parts.js";

/** A cut to so few columns leaves little but the ellipsis, so the number was meant as decimals. */
const LIKELY_DECIMALS = 4;
/** Real keys hold other punctuation: `req.id`, `x-request-id`, `@timestamp`, `count(*)`, `k8s.io/name`. */
const ODD_PUNCTUATION = /^\.\.\.|^[.!]|[?!=<>&;\\]|\[/;

function oddNameHint(name: string): string | undefined {
  const omitted = /^\.\.\.[-!](.+)/.exec(name)?.[1];
  if (omitted) return `...|omit(${omitted.split(/,[-!]?/).join(", ")})`;
  const [, first, other] = /^([\w.]+)(?:\?\?|\?(?!\.)|=)([^?]+)$/.exec(name) ?? [];
  if (other) return `${first}|default(${/^[a-z_][\w.]*$/i.test(other) ? other : constantText(other)})`;
  const path = name
    .replace(/\?\./g, ".")
    .replace(/\[(\w+)\]/g, ".$1")
    .replace(/^\.|![rs]$|\?$/g, "");
  return /^[\w.]+$/.test(path) && path !== name ? path : undefined;
}

/** `{a??b}`, `{...-pid}`, `{tags[0]}`. */
function nameSlip({ text, start }: Fragment): Fault | [] {
  if (text.startsWith("$") || !ODD_PUNCTUATION.test(text)) return [];
  const advice = "A format has no operators. A filter follows a bar, as in {user|default('-')}";
  return syntaxFault(`${excerpt(text)} is read as one field's name`, start, { hint: oddNameHint(text), advice });
}

/** `{n:.2}`. */
function decimalsSlip({ written, start, filters, maxWidth }: FieldPart): Fault | [] {
  const colon = written.lastIndexOf(":.");
  if (maxWidth < 1 || maxWidth > LIKELY_DECIMALS || filters.length > 0 || colon < 0) return [];
  const style = written.slice(colon, -1).replace(/^:\.\d+\s*/, "");
  const hint = fieldWith(written.slice(0, colon), `fixed(${maxWidth})`, style);
  return syntaxFault(
    `.${maxWidth} cuts the field to ${counted(maxWidth, "column")}, and sets no decimals`,
    start + colon + 1,
    { hint },
  );
}

/** `{n:>03}`. */
function zerosSlip({ written, start, align, minWidth }: FieldPart): Fault | [] {
  const found = align === "right" && /:\s*>0\d+\s*([^{}]*)\}$/.exec(written);
  if (!found || minWidth === 0) return [];
  const hint = fieldWith(written.slice(0, found.index), `digits(${minWidth})`, found[1]);
  return syntaxFault("A width pads with blanks, even if it starts with 0", start + found.index + 1, { hint });
}

/** `{p|link('vscode://file{p}')}`. */
function quotedFieldSlip({ name, filter, written, start }: FilterCall): Fault | [] {
  const takesPiece = filter.role !== "app" && filter.parameters[0]?.takes === "value";
  const found = takesPiece && /\{[\w$@][^\s'"{}]*\}/.exec(written);
  if (!found) return [];
  const advice = `To fill in a field, make the text a piece under $defs, and pass its name, as in ${name}($text)`;
  return syntaxFault(`Quoted text has no fields, so ${excerpt(found[0])} stays as it is`, start + found.index, {
    advice,
  });
}

/** `{? ({id}):dim}`. */
function sectionSlip({ written, start, parts }: SectionPart): Fault | [] {
  const last = parts.at(-1)!;
  const colon = last?.kind === "text" ? last.written.lastIndexOf(":") : -1;
  const options = colon < 0 ? "" : last.written.slice(colon);
  const item = options.replace(/^:(?:[<>^](?:\d+|\*))?(?:\.\d+)? */, "");
  // A unit or a port after a colon, as in `{a}:m` or `{host}:80`, is text.
  const isStyle = item.startsWith("$") || (/^[a-z#]..+/.test(item) && validate(item).length === 0);
  const hasWidth = /^:[<>^.][\d*]/.test(options);
  if (options.startsWith(": ") || !(isStyle || (hasWidth && item === ""))) return [];
  const inside = written.slice("{?".length, -options.length - 1);
  const title = `A section takes no width and no style, so ${excerpt(options)} shows as text`;
  return syntaxFault(title, start + written.length - options.length - 1, { hint: `{?{(${inside})${options}}}` });
}

/** `${level} ${msg}`. A `$` before one field alone may be a currency. */
function dollarSlip(format: string): Fault[] {
  const [first, second] = format.matchAll(/\$\{/g);
  if (!second || /(?<!\$)\{/.test(format)) return [];
  return [
    syntaxFault("A field needs no $ before its brace, so the $ shows as text", first!.index, {
      hint: format.replaceAll("${", "{"),
    }),
  ];
}

/** The slips that nobody means. The others may be meant on a command line, where a file's labels can be anything. */
export function sureSlips(part: FormatPart): Fault[] {
  return part.kind === "field" ? [zerosSlip(part), ...part.filters.map(quotedFieldSlip)].flat() : [];
}

export function formatSlips({ format, parts, uses }: CompiledFormat): Fault[] {
  const inParts = writtenParts(parts).flatMap((part) => {
    if (part.kind === "field") return [decimalsSlip(part), sureSlips(part)].flat();
    return part.kind === "section" ? sectionSlip(part) : [];
  });
  return [...uses.flatMap(nameSlip), ...inParts, ...dollarSlip(format)];
}
