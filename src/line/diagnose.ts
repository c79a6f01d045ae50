// Says why a piece of a line format is wrong. For other tools' syntax, the hint is ours.
import { excerpt, type Fault, type Piece } from "../core/index.js";
import { isFilterName } from "../record/index.js";
import { lineTokens, type LineToken } from "./lexer.js";

/** The blocks of Go templates, Handlebars, Jinja and pino-pretty: `{if x}`, `{{#if x}}`, `{% if x %}`. */
const CONDITION = /^\{[{%]?\s*#?(?:if|with)\s+\.?(?<name>[^\s'"{}:|%]+)[^]*\}$/;
/** `{{.Name}}`, `{{ name }}`, `{ name }`. */
const SPACED_OR_DOUBLED = /^\{\{?\s*\.?(?<name>[^\s'"{}:|]+)\s*\}\}?$/;
/** Python's and Rust's format specs: `>5d`, `*^9`, `8.2f`, `05d`, `-10s`. */
const FOREIGN_WIDTH = /^(?:[^\s\d]??(?<align>[<>^]))?[-+#]?0?(?<columns>\d+)?[,_]?(?:\.\d+)?[a-zA-Z%?]?$/;
const STARTS_LIKE_WIDTH = /^(?:\S?[<>^]|\.|-?\d+(?:\.\d+)?[dfsx]?$)/;
const LATE_WIDTH = /(?<=\s)[<>^.]\d/;
/** The patterns of Moment and of strftime. */
const TIME_PATTERN = /^(?:HH|hh|YYYY|yyyy|DD|dd|MM)[-:./]|^%[A-Za-z]/;
/** Six digits are a hex colour. */
const BARE_NUMBER = /^\d{1,5}$/;

function syntaxFault(title: string, offset: number, help: Pick<Fault, "hint" | "advice">): Fault {
  return { code: "syntax", title, offset, ...help };
}

/** The fault of an item that holds a wrong or misplaced width, if it does. `followsWidth` says that a right one came first. */
export function widthFault({ text, start }: Piece, followsWidth: boolean): Fault | undefined {
  const late = LATE_WIDTH.exec(text);
  if (late)
    return syntaxFault("A width comes before the style", start + late.index, {
      advice: "Write it first, as in {msg:<10 red}",
    });
  const word = text.split(/\s/, 1)[0]!;
  if (followsWidth || !STARTS_LIKE_WIDTH.test(word) || /^[\da-f]{6}$/i.test(word)) return undefined;
  if (BARE_NUMBER.test(word)) {
    const title = `${word} may be a width (<${word}) or a palette color (none ${word})`;
    return syntaxFault(title, start, { hint: `<${word} or none ${word}` });
  }
  const { align, columns } = FOREIGN_WIDTH.exec(word)?.groups ?? {};
  // Those languages align a number to the right, unless a minus says left.
  const hint = columns && (align ?? (word.startsWith("-") || word.endsWith("s") ? "<" : ">")) + columns;
  const advice = "Write <10, >10 or ^10 for at least 10 columns, and .10 for at most 10. Put a space before the style";
  return syntaxFault(`Invalid width: ${excerpt(word)}`, start, { hint, advice });
}

/** The fault of an item that is a filter's job, if it is: `{level:upper}`, `{time:HH:mm}`. */
export function filterFault({ text, start }: Piece): Fault | undefined {
  const word = text.split(/\s/, 1)[0]!;
  if (isFilterName(word)) {
    return syntaxFault(`${word} is a filter, not a style`, start, { advice: `Put a bar before it: {name|${word}}` });
  }
  if (!TIME_PATTERN.test(word)) return undefined;
  const advice = "Use a filter: {time|time}, {time|date} or {time|iso}";
  return syntaxFault(`Patterns for times are not supported: ${excerpt(word)}`, start, { advice });
}

/** The fault at the first token that is out of place in a closed field. */
function tokenFault(tokens: readonly LineToken[]): Fault {
  const [, source, afterSource] = tokens as [LineToken, LineToken, LineToken];
  if (source.kind === "rest") {
    const advice = "Write {...}, or give it a style for the keys and one for the values, as in {...:dim,_}";
    return syntaxFault("{...} takes no filter and no width", afterSource.start, { advice });
  }
  if (source.kind === "unknown" && /['"]/.test(source.text)) {
    return syntaxFault("Quoted text is not closed", source.start, { advice: `End it with ${source.text}` });
  }
  if (source.kind !== "name" && source.kind !== "quoted") {
    return syntaxFault("Expected a field's name", source.start, {
      advice: `Write a name, as in {msg}, or quoted text`,
    });
  }
  let index = 2;
  while (tokens[index]!.kind === "bar" && tokens[index + 1]!.kind === "name") index += 2;
  const { kind, text, start } = tokens[index]!;
  if (kind === "bar")
    return syntaxFault("Expected a filter after |", start, { advice: "Name one, as in {size|bytes}" });
  if (kind === "colon") {
    return syntaxFault("Expected a width or a style after the colon", start, {
      advice: "Add one, as in {msg:<10 red}",
    });
  }
  const advice = "A field is {name|filter:width style}, with no blank before the colon";
  return syntaxFault(`Unexpected character: ${/\s/.test(text) ? "a blank" : excerpt(text[0]!)}`, start, { advice });
}

/** Why the grammar rejected a piece. */
export function diagnosePiece(piece: Piece): Fault {
  const { text, start } = piece;
  if (text === "}") return syntaxFault("This } closes nothing", start, { hint: `{"}"}` });
  const condition = CONDITION.exec(text)?.groups?.name;
  if (condition) {
    const title = `Invalid field: ${excerpt(text)}. Text that depends on a field goes in a section`;
    return syntaxFault(title, start, { hint: `{? {${condition}}}` });
  }
  const name = SPACED_OR_DOUBLED.exec(text)?.groups?.name;
  if (name) return syntaxFault(`Invalid field: ${excerpt(text)}`, start, { hint: `{${name}}` });
  if (text.startsWith("{{")) return syntaxFault("A brace is not written by doubling it", start, { hint: `{"{"}` });
  const tokens = lineTokens(piece);
  if (tokens.at(-1)!.kind === "close") return tokenFault(tokens);
  return syntaxFault("A field is not closed", start, { advice: `End it with }. To show a brace, write {"{"}` });
}
