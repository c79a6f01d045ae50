// Says why the grammar rejected a chunk of a line format. For other tools' syntax, the hint is ours.
import { excerpt, type Fault } from "../../core/index.js";
import type { Chunk } from "../syntax/chunks.js";
import { fieldWith, syntaxFault } from "./foreign.js";
import { formatTokens, type FormatToken } from "../syntax/lexer.js";
import { misplacedIndex } from "../syntax/misplaced.js";

/** The blocks of Go templates, Handlebars, Jinja and pino-pretty: `{if x}`, `{{#if x}}`, `{% if x %}`. */
const CONDITION = /^\{[{%]?\s*#?(?:if|with)\s+\.?(?<name>[^\s'"{}:|%]+)[^]*\}$/;
/** `{{.Name}}`, `{{ name | upper }}`, `{ name }`. */
const SPACED_OR_DOUBLED = /^\{(?:\{|\s)\s*\.?(?<body>[^\s'"{}:|][^{}]*)\}\}?$/;
/** `{a||'-'}`, `{a ?? b}`, `{a or "-"}`. */
const OPERATOR = /^(?<head>\{[^\s'"{}:|?]+)\s*(?:\|\||\?\?|\sor\s)\s*(?<other>'[^']*'|"[^"]*"|[\w.]+)\s*\}$/;
/** Go's and Helm's arguments: `|default "-"`. */
const SPACED_ARGUMENT = /\|(\w+)\s+('[^']*'|"[^"]*"|[\w.]+)(?=[|}])/g;

/** A field without the blanks that other tools allow around a bar, and with its arguments in parentheses. */
function tidied(field: string): string {
  const closed = `${field.slice(0, -1).trimEnd()}}`;
  return closed
    .split("|")
    .map((part) => part.trim())
    .join("|")
    .replace(SPACED_ARGUMENT, "|$1($2)");
}

function isField(text: string): boolean {
  const tokens = formatTokens({ kind: "field", text, start: 0, depth: 0 });
  return misplacedIndex(tokens) < 0;
}

/** The fault at the first token that is out of place in a closed field. */
function tokenFault(tokens: readonly FormatToken[], field: string): Fault {
  const index = misplacedIndex(tokens);
  const { kind, text, start } = tokens[index]!;
  const before = tokens[index - 1]!;
  const isInArguments =
    tokens.slice(0, index).findLast((token) => ["left", "right"].includes(token.kind))?.kind === "left";
  const fail = (title: string, advice: string, offset = start): Fault => syntaxFault(title, offset, { advice });

  if (kind === "unknown" && /['"]/.test(text) && (index === 1 || isInArguments)) {
    return fail("Quoted text is not closed", `End it with ${text}`);
  }
  if (before.kind === "open") return fail("Expected a field's name", "Write a name, as in {msg}, or quoted text");
  if (isInArguments && kind === "close")
    return fail("The arguments are not closed", "End them with ), as in {n|fixed(2):red}");
  if (isInArguments && (before.kind === "comma" || before.kind === "left")) {
    return fail("Expected an argument", "Write a number, a field's name or quoted text, as in {tags|join(', ')}");
  }
  if (isInArguments)
    return fail("Expected a comma or )", "Put commas between the arguments, as in {a|if('yes', 'no')}");
  if (before.kind === "colon" && kind === "close")
    return fail("Expected a width or a style after the colon", "Add one, as in {msg:<10 red}", before.start);
  if (before.kind === "colon") {
    const advice = "Write {...}, or give it a style for the keys and one for the values, as in {...:dim,_}";
    return fail("{...} takes no width", advice, before.start);
  }
  const hint = tidied(field);
  const title = `Unexpected character: ${/\s/.test(text) ? "a blank" : excerpt(text[0]!)}`;
  if (tokens[0]!.kind === "open" && isField(hint)) return syntaxFault(title, start, { hint });
  if (before.kind === "bar") return fail("Expected a filter after |", "Name one, as in {size|bytes}", before.start);
  return fail(title, "A field is {name|filter:width style}, with no blank before the colon");
}

/** The fault of a field in another tool's syntax, if it is one. */
function foreignFieldFault({ text, start }: Chunk): Fault | undefined {
  const title = `Invalid field: ${excerpt(text)}`;
  const condition = CONDITION.exec(text)?.groups!.name;
  if (condition) {
    return syntaxFault(`${title}. Text that depends on a field goes in a section`, start, {
      hint: `{? {${condition}}}`,
    });
  }
  const body = SPACED_OR_DOUBLED.exec(text)?.groups!.body;
  const field = body ? tidied(`{${body}}`) : text;
  const { head, other } = OPERATOR.exec(field)?.groups ?? {};
  if (head) return syntaxFault(title, start, { hint: fieldWith(head, `default(${other})`) });
  if (body && isField(field)) return syntaxFault(title, start, { hint: field });
  if (text.startsWith("{{")) return syntaxFault("A brace is not written by doubling it", start, { hint: `{"{"}` });
  return undefined;
}

export function diagnoseChunk(chunk: Chunk): Fault {
  const { kind, text, start } = chunk;
  if (kind === "close") return syntaxFault("This } closes nothing", start, { hint: `{"}"}` });
  if (kind === "stray") return syntaxFault("In a group, this ) closes nothing", start, { hint: "{')'}" });
  if (kind === "groupEnd" && text === "}") {
    const advice = "End it with )}. Parentheses in its text must balance, or be quoted as in {'('}";
    return syntaxFault("A group is not closed", start, { advice });
  }
  const tokens = formatTokens(chunk);
  const foreign = foreignFieldFault(chunk);
  if (foreign) return foreign;
  if (tokens.at(-1)!.kind === "close") return tokenFault(tokens, text);
  return syntaxFault("A field is not closed", start, { advice: `End it with }. To show a brace, write {"{"}` });
}
