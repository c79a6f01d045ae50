// From the rules that users give to searches: one pattern and its styles each.
import { checkList, isA, isObject } from "../text/checks.js";
import {
  compileOneItem,
  compileSpec,
  counted,
  excerpt,
  typeError,
  type CheckedSpec,
  type CompiledSpec,
  type CountedFault,
  type IfPending,
  type Inferred,
  type SpecArgument,
} from "../core/index.js";
import { Finder } from "./finder.js";

type Pattern = string | RegExp;

export interface Rule {
  /** Literal text, a RegExp, or a list of them. */
  readonly match: Pattern | readonly Pattern[];
  /** One item for the match, or one for each capture group. */
  readonly style?: SpecArgument;
  /** An item for each whole line that matches; `true` gives `style` to the line. */
  readonly line?: SpecArgument | boolean;
}

type FieldFault<Given, Field, Count extends number> = Field extends keyof Given
  ? CountedFault<Exclude<Given[Field], boolean>, Count>
  : never;

/** Literal text has no groups, and a line takes one item. */
type StyleCount<Given> = Given extends { readonly match: string } | { readonly line: true } ? 1 : number;

type RuleFault<Given> = Given extends unknown
  ? FieldFault<Given, "style", StyleCount<Given>> | FieldFault<Given, "line", 1>
  : never;

type AnnotatedRule<Given> = {
  readonly [Field in keyof Given]: Field extends "style" | "line"
    ? CheckedSpec<Given[Field], FieldFault<Given, Field, Field extends "line" ? 1 : StyleCount<Given>>>
    : Given[Field];
};

/** Rules, with a fault's sentence in place of each bad spec. */
export type CheckedRules<Rules extends readonly unknown[]> =
  | ([RuleFault<Rules[number]>] extends [never]
      ? readonly Rule[]
      : { readonly [Index in keyof Rules]: AnnotatedRule<Rules[Index]> })
  | Inferred<Rules>
  | IfPending<RuleFault<Rules[number]>, readonly Rule[]>;

export interface Search {
  readonly finder: Finder;
  readonly style: CompiledSpec | undefined;
  readonly line: CompiledSpec | undefined;
}

export function escapePattern(literal: string): string {
  return literal.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function groupCount({ source, flags }: RegExp): number {
  return new RegExp(`${source}|`, flags).exec("")!.length - 1;
}

/** A copy that finds every match, whatever the flags and `lastIndex` of the user's own. */
function globalCopy(match: Pattern): RegExp {
  if (typeof match === "string") return new RegExp(escapePattern(match), "g");
  if (!isA("RegExp", match)) throw typeError("A rule's match", "text or a RegExp", match);
  return new RegExp(match.source, match.flags.replace(/[dgy]/g, "") + "g");
}

function searchesOfRule(rule: Rule): Search[] {
  if (!isObject(rule)) throw typeError("A rule", "an object", rule);
  const [styleSpec, lineSpec] = rule.line === true ? [undefined, rule.style] : [rule.style, rule.line];
  const style = styleSpec === undefined ? undefined : compileSpec(styleSpec);
  const line = lineSpec === undefined || lineSpec === false ? undefined : compileOneItem(lineSpec);
  const items = style?.items.length ?? 1;
  return [rule.match].flat().map((match) => {
    const pattern = globalCopy(match);
    if (style && items > 1 && items !== groupCount(pattern)) {
      throw style.arityError(`/${excerpt(pattern.source)}/, which has ${counted(groupCount(pattern), "group")}`);
    }
    return { finder: new Finder(pattern), style, line };
  });
}

export function searchesOf(rules: readonly Rule[]): Search[] {
  return checkList("The rules", rules).flatMap(searchesOfRule);
}
