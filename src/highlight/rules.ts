// Checks the rules that users give, and turns them into searches. A search is one pattern with its compiled specs.
import {
  compileItem,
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
import { defaultLogStyle, LOG_STYLES } from "../record/index.js";
import { checkList, isA, isObject } from "../text/index.js";
import { Finder } from "./finder.js";

type Pattern = string | RegExp;

export interface Rule {
  /** Literal text, a RegExp, or a list of them. */
  readonly match: Pattern | readonly Pattern[];
  /** One style for the whole match, or one for each capture group. */
  readonly style?: SpecArgument | undefined;
  /** A style for each whole line that matches. `true` gives `style` to the line instead of the match. */
  readonly line?: SpecArgument | boolean | undefined;
}

/** What is wrong with the spec in one field of a rule, or `never`. */
type FieldFault<Given, Field, Count extends number> = Field extends keyof Given
  ? CountedFault<Exclude<Given[Field], boolean>, Count>
  : never;

/** How many items `style` may have: one for literal text or a whole line, and any number for a RegExp. */
type StyleCount<Given> = Given extends { readonly match: string } | { readonly line: true } ? 1 : number;

type RuleFault<Given> = Given extends unknown
  ? FieldFault<Given, "style", StyleCount<Given>> | FieldFault<Given, "line", 1>
  : never;

type AnnotatedRule<Given> = {
  readonly [Field in keyof Given]: Field extends "style" | "line"
    ? CheckedSpec<Given[Field], FieldFault<Given, Field, Field extends "line" ? 1 : StyleCount<Given>>>
    : Given[Field];
};

/** The type that rules must have. Each bad spec's type becomes its error message, which the compiler then shows. */
export type CheckedRules<Rules extends readonly unknown[]> =
  | ([RuleFault<Rules[number]>] extends [never]
      ? readonly Rule[]
      : { readonly [Index in keyof Rules]: AnnotatedRule<Rules[Index]> })
  | Inferred<Rules>
  | IfPending<RuleFault<Rules[number]>, readonly Rule[]>;

export interface Search {
  readonly finder: Finder;
  readonly matchSpec: CompiledSpec | undefined;
  readonly lineSpec: CompiledSpec | undefined;
}

export function escapePattern(literal: string): string {
  return literal.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** With an empty alternative added, any pattern matches the empty text, and the match lists all its groups. */
function groupCount({ source, flags }: RegExp): number {
  return new RegExp(`${source}|`, flags).exec("")!.length - 1;
}

/** A copy that finds every match, whatever the flags and `lastIndex` of the user's own. */
function globalCopy(match: Pattern): RegExp {
  if (typeof match === "string") return new RegExp(escapePattern(match), "g");
  if (!isA("RegExp", match)) throw typeError("A rule's match", "text or a RegExp", match);
  return new RegExp(match.source, match.flags.replace(/[dgy]/g, "") + "g");
}

function checkItemCount(spec: CompiledSpec, pattern: RegExp): void {
  if (spec.items.length <= 1) return;
  const groups = groupCount(pattern);
  if (spec.items.length === groups) return;
  throw spec.arityError(`/${excerpt(pattern.source)}/, which has ${counted(groups, "group")}`);
}

function searchesOfRule(rule: Rule): Search[] {
  if (!isObject(rule)) throw typeError("A rule", "an object", rule);
  const { style, line } = rule.line === true ? { style: undefined, line: rule.style } : rule;
  const isOwnWarning = "name" in rule && rule.name === "warn" && style === LOG_STYLES.warn;
  const matchSpec = isOwnWarning
    ? compileItem(defaultLogStyle("warn"))
    : style === undefined
      ? undefined
      : compileSpec(style);
  const lineSpec = line === undefined || line === false ? undefined : compileOneItem(line);
  return [rule.match].flat().map((match) => {
    const pattern = globalCopy(match);
    if (matchSpec) checkItemCount(matchSpec, pattern);
    return { finder: new Finder(pattern), matchSpec, lineSpec };
  });
}

export function searchesOf(rules: readonly Rule[]): Search[] {
  return checkList("The rules", rules).flatMap(searchesOfRule);
}
