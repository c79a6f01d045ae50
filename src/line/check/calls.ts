// Checks a field's filters: their names, and the count, kind and range of their arguments.
import { counted, excerpt, toArray, validate, type Fault, type Fragment } from "../../core/index.js";
import {
  constantText,
  filterExample,
  unknownFilterFault,
  type FilterRow,
  type FilterTable,
  type Parameter,
} from "../../record/index.js";
import type { FormatContext } from "./context.js";
import { argumentHint, namePattern, unquoted } from "../hints/arguments.js";
import type { FormatToken } from "../syntax/lexer.js";
import { sourceNamed } from "./references.js";
import type { FieldNode, FilterNode, RestNode } from "../syntax/parser.js";
import { constantOf, type FilterCall, type Source } from "../parts.js";

interface Call {
  readonly filterName: string;
  /** The field whose members the filter gets, if that is known. */
  readonly list: string | undefined;
}

function checkArgument(
  token: FormatToken,
  parameter: Parameter,
  { filterName, list }: Call,
  context: FormatContext,
): Source {
  const { kind, start } = token;
  const text = kind === "quoted" ? token.text.slice(1, -1) : token.text;
  const isName = kind === "name" && namePattern().test(text);
  const takesPath = parameter.takes === "hiddenPath" || parameter.takes === "memberPath";
  if (takesPath && (isName || kind !== "name")) {
    if (parameter.takes === "hiddenPath") context.omitField({ text, start });
    else if (list !== undefined) context.plucks.push({ text, start: start + Number(kind === "quoted"), list });
    return { kind: "constant", value: text };
  }

  const mayBeNamed = isName && (parameter.takes === "value" || text.startsWith("$"));
  const source = mayBeNamed
    ? sourceNamed(token, context, parameter.read(text) === undefined ? undefined : constantText(text))
    : undefined;
  if (source && parameter.takes === "value") return source;
  // A piece of plain text can stand wherever quoted text can.
  const named = source?.kind === "piece" ? constantOf(source.line) : undefined;
  const constant = kind === "number" ? Number(text) : kind === "quoted" ? text : named;
  const value = constant === undefined ? constant : parameter.read(constant);
  if (value === undefined) {
    const title = `${filterName} takes ${parameter.expects}, not ${excerpt(token.text)}`;
    const hint = argumentHint(named ?? text, parameter);
    // Where the quotes are right, the fault and its hint are about what stands between them.
    const help =
      kind === "quoted" && hint.startsWith("'") ? { offset: start + 1, hint: unquoted(hint) } : { offset: start, hint };
    context.report({ code: "invalid_type", title, ...help });
  }
  return { kind: "constant", value };
}

function countText({ parameters }: FilterRow): string {
  const needed = parameters.filter(({ isOptional }) => !isOptional).length;
  if (parameters.length === 0) return "no argument";
  if (parameters.at(-1)!.repeats) return `${counted(needed, "argument")} or more`;
  return needed === parameters.length
    ? counted(needed, "argument")
    : `${needed} or ${counted(parameters.length, "argument")}`;
}

function countFault(
  name: string,
  filter: FilterRow,
  args: readonly FormatToken[],
  filters: FilterTable,
): Fault | undefined {
  const { parameters } = filter;
  const isTooFew = args.length < parameters.filter(({ isOptional }) => !isOptional).length;
  const isTooMany = args.length > parameters.length && !parameters.at(-1)?.repeats;
  if (!isTooFew && !isTooMany) return undefined;
  const title = `${name} takes ${countText(filter)}, not ${args.length}`;
  if (isTooFew) return { code: "arity", title, hint: filterExample(name, filter) };
  const { argumentGoesTo: other } = filter;
  if (other) {
    const argument = argumentHint(unquoted(args[0]!.text), filters.get(other)!.parameters[0]!);
    return { code: "arity", title, hint: `${other}(${argument})` };
  }
  const kept = args.slice(0, parameters.length).map(({ text }) => text);
  return { code: "arity", title, hint: kept.length > 0 ? `${name}(${kept.join(", ")})` : name };
}

/** Only `{...}` takes the filters that shape it, and it takes no other of ours. */
function placeFault({ text, start }: Fragment, filter: FilterRow, isOnRest: boolean): Fault | undefined {
  const { role } = filter;
  if (role === "app" || isOnRest === (role === "shapesRest")) return undefined;
  return isOnRest
    ? {
        code: "syntax",
        title: "{...} takes no filter but omit, flat and lines",
        offset: start - 1,
        advice: "Write {...|omit(pid)}, {...|flat} or {...|lines}",
      }
    : {
        code: "syntax",
        title: `Only {...} takes ${text}`,
        offset: start,
        advice: `Write {...|${filterExample(text, filter)}}`,
      };
}

function checkCall(
  { name, args, last }: FilterNode,
  isOnRest: boolean,
  list: string | undefined,
  context: FormatContext,
): FilterCall | undefined {
  const filter = context.settings.filters.get(name.text);
  const tokens = toArray(args);
  if (!filter) {
    const fault = unknownFilterFault(name.text, context.settings.filters, tokens.length > 0);
    const asStyle = {
      hint: undefined,
      advice: `A style goes after a colon: {name:${excerpt(name.text)}}. ${fault.advice}`,
    };
    context.report({ ...fault, ...(validate(name.text).length === 0 && asStyle), offset: name.start });
    return undefined;
  }
  const fault = placeFault(name, filter, isOnRest) ?? countFault(name.text, filter, tokens, context.settings.filters);
  if (fault) {
    context.report({ offset: name.start, ...fault });
    return undefined;
  }
  const { parameters } = filter;
  const sources = tokens.map((token, index) =>
    checkArgument(token, parameters[index] ?? parameters.at(-1)!, { filterName: name.text, list }, context),
  );
  return { ...context.written(name, last), name: name.text, filter, args: sources };
}

/** `field` is the name of the field that the filters get, if they get one. */
export function checkCalls(
  { kind, filters }: FieldNode | RestNode,
  field: string | undefined,
  context: FormatContext,
): FilterCall[] {
  let list = field;
  return toArray(filters).flatMap((node) => {
    const call = checkCall(node, kind === "rest", list, context);
    if (!call) return [];
    const { role, parameters } = call.filter;
    // After an app's filter or a `pluck`, the members are no longer the field's own.
    if (role === "app" || parameters[0]?.takes === "memberPath") list = undefined;
    return call;
  });
}
