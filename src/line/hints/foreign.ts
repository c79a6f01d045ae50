// What follows a field's colon may be another tool's syntax, or a filter's job. The hint is then our spelling.
import { excerpt, validate, type Fault, type Fragment } from "../../core/index.js";
import { constantText, filterExample, TIME_PATTERN, type FilterTable } from "../../record/index.js";
import { argumentHint, unquoted } from "./arguments.js";
import type { FormatContext } from "../check/context.js";
import type { FieldNode } from "../syntax/parser.js";

/** Python's and Rust's format specs: `>5d`, `*^9`, `8.2f`, `05d`, `-10s`, `,.2f`, `.1%`. */
const FOREIGN_SPEC =
  /^(?:[^\s\d]??(?<align>[<>^]))?[-+#]?0?(?<columns>\d+)?(?<commas>[,_])?(?:\.(?<decimals>\d+))?(?<type>[a-zA-Z%?])?$/;
const STARTS_LIKE_SPEC = /^(?:\S?[<>^]|\.|\*$|,(?:\.\d+f|d)?$|-?\d+,?(?:\.\d+)?[dfsx%]?$)/;
const LATE_WIDTH = /(?<=\s)(?:[<>^.]\d|[<>^]\*)/;
/** The patterns of Moment and of strftime. */
const STARTS_LIKE_TIME = /^(?:HH|hh|YYYY|yyyy|DD|dd|MM)[-:./]|^%[A-Za-z]/;
/** `03`, `03d` and `0>3`. */
const ZERO_PADDED = /^0>?([1-9]\d{0,3})d?$/;
/** Six digits are a hex colour. */
const BARE_NUMBER = /^\d{1,5}$/;

export function syntaxFault(title: string, offset: number, help: Pick<Fault, "hint" | "advice">): Fault {
  return { code: "syntax", title, offset, ...help };
}

/** A whole field with one more filter. `head` is the field up to its colon. */
export function fieldWith(head: string, filter: string, ...options: (string | undefined)[]): string {
  const after = options.filter(Boolean).join(" ");
  return `${head}|${filter}${after && `:${after}`}}`;
}

/** Our filter for the precision and the type of a foreign spec, if they ask for one. */
function numberFilter({ commas, decimals, type }: Record<string, string | undefined>): string | undefined {
  if (type === "%") return `percent(${decimals ?? 0})`;
  if (commas) return decimals ? `number(${decimals})` : "number";
  return decimals && type !== "s" ? `fixed(${decimals})` : undefined;
}

function widthFault({ text, start }: Fragment, head: string): Fault | undefined {
  const [, word = "", style] = /^(\S*)\s*([^]*)/.exec(text)!;
  if (!STARTS_LIKE_SPEC.test(word) || /^[\da-f]{6}$/i.test(word)) return undefined;
  const digits = ZERO_PADDED.exec(word)?.[1];
  if (digits) {
    const hint = fieldWith(head, `digits(${digits})`, style?.trim());
    return syntaxFault(`Zeros before a number come from a filter, not from ${word}`, start, { hint });
  }
  if (BARE_NUMBER.test(word)) {
    const title = `${word} may be a width (<${word}) or a palette color (none ${word})`;
    return syntaxFault(title, start, { hint: `<${word} or none ${word}` });
  }
  const spec = FOREIGN_SPEC.exec(word)?.groups ?? {};
  // Those languages align a number to the right, unless a minus says left.
  const align = spec.align ?? (word.startsWith("-") || word.endsWith("s") ? "<" : ">");
  const width = word === "*" ? "<*" : spec.columns && align + spec.columns;
  const filter = numberFilter(spec);
  const advice = "Write <10, >10 or ^10 for at least 10 columns, and .10 for at most 10. Put a space before the style";
  const hint = filter ? fieldWith(head, filter, width, style?.trim()) : width;
  return syntaxFault(`Invalid width: ${excerpt(word)}`, start, { hint, advice });
}

/** `{x|default:-}`, as Django and Liquid write an argument. */
function colonArgumentFault({ filters, item }: FieldNode, head: string, context: FormatContext): Fault | undefined {
  const { name, last } = filters?.last ?? {};
  if (!name || !item || last !== name) return undefined;
  const ours = context.settings.filters.get(name.text)?.argumentGoesTo ?? name.text;
  const parameter = context.settings.filters.get(ours)?.parameters[0];
  const text = item.text.trim();
  const isStyle = text.includes("$") || validate(text).length === 0;
  const looksLikeArgument = unquoted(text) !== text || BARE_NUMBER.test(text) || STARTS_LIKE_TIME.test(text);
  if (!parameter || !(looksLikeArgument || (!parameter.isOptional && !isStyle))) return undefined;
  // In `{n|percent:10}` and `{t|time:10}` the number may as well be a width.
  if (parameter.isOptional && BARE_NUMBER.test(text)) return undefined;
  const hint = fieldWith(head.slice(0, -name.text.length - 1), `${ours}(${argumentHint(unquoted(text), parameter)})`);
  return syntaxFault("A filter's argument goes in parentheses", name.start, { hint });
}

/** The fault of an item that is a filter's job: `{level:upper}`, `{time:HH:mm}`, `{user:-nobody}`. */
function filterFault({ text, start }: Fragment, head: string, widths: string, filters: FilterTable): Fault | undefined {
  const [, word = "", style] = /^(\w+(?:\([^]*\))?(?=\s|$))?\s*([^]*)/.exec(text)!;
  const name = word.split("(", 1)[0]!;
  const filter = filters.get(name);
  // `default` is a colour too, and an app may name a filter as it likes.
  if (filter && validate(word).length > 0) {
    const hint = fieldWith(head, word === name ? filterExample(name, filter) : word, widths, style?.trim());
    return syntaxFault(`${name} is a filter, not a style`, start, { hint });
  }
  const bar = text.indexOf("|");
  if (bar > 0 && filters.has(/\w*/.exec(text.slice(bar + 1))![0])) {
    const hint = fieldWith(head, text.slice(bar + 1).trim(), widths, text.slice(0, bar).trim());
    return syntaxFault("A filter comes before the colon", start + bar, { hint });
  }
  if (STARTS_LIKE_TIME.test(text)) {
    const hint = fieldWith(head, `time(${argumentHint(text.trim(), TIME_PATTERN)})`, widths);
    return syntaxFault(`Patterns for times go in a filter: ${excerpt(text)}`, start, { hint });
  }
  if (!/^-(?!\d)/.test(text)) return undefined;
  const hint = fieldWith(head, `default(${constantText(text.slice(1) || "-")})`, widths);
  return syntaxFault("Text for a missing value goes in a filter", start, { hint });
}

/** A field from its opening brace up to its colon. */
export function headOf({ open, least, most, item }: FieldNode, { format }: FormatContext): string {
  return format.slice(open.start, format.lastIndexOf(":", (least ?? most ?? item)!.start - 1));
}

/** The fault of a field whose item is no style at all, if it is none. */
export function foreignItemFault(node: FieldNode, context: FormatContext): Fault | undefined {
  const { item, least, most } = node;
  if (!item) return undefined;
  const late = LATE_WIDTH.exec(item.text);
  const advice = "Write it first, as in {msg:<10 red}";
  if (late) return syntaxFault("A width comes before the style", item.start + late.index, { advice });
  const head = headOf(node, context);
  const widths = `${least?.text ?? ""}${most?.text ?? ""}`.trim();
  const asFilter = filterFault(item, head, widths, context.settings.filters);
  return widths ? asFilter : (colonArgumentFault(node, head, context) ?? asFilter ?? widthFault(item, head));
}
