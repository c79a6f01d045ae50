// Validates each leaf, and resolves its $references.
import {
  addWord,
  arityFault,
  counted,
  excerpt,
  PLAIN,
  validateSpec,
  type Fault,
  type Style,
  type Token,
  type Validation,
} from "../../core/index.js";
import { lazy } from "../../text/index.js";
import { withOurWord } from "./foreign.js";
import {
  asLineFormat,
  byKind,
  isOwnName,
  referencesOf,
  specPartsOf,
  type ByKind,
  type Group,
  type Leaf,
  type Part,
} from "../members.js";
import type { Finding, Report } from "../report.js";

type Resolve = (reference: Token, needsColor: boolean, report: Validation["report"]) => Style;

const startOfSentence = lazy(() => new RegExp(String.raw`^\p{L}[^$]* `, "u"));

/** In a sentence, most words are nothing like a style's. It gets one fault, and not one for each word. */
function asSentenceFault(faults: readonly Fault[], { spec }: Part): Fault | undefined {
  const strangers = faults.filter(({ code, hint }) => code !== "arity" && !hint).length;
  if (strangers < 2 || strangers * 2 <= spec.split(/[\s,]+/).length || !startOfSentence().test(spec)) return undefined;
  const title = "This is no style. Text to show goes in braces and quotes";
  return { code: "unknown_code", title, offset: 0, hint: asLineFormat(spec) };
}

function itemsOf(leaf: Leaf, findings: Finding[], resolve: Resolve, isName?: (reference: string) => boolean): Style[] {
  const isArray = leaf.kind === "words";
  const specs = specPartsOf(leaf).map((part) => {
    const translate = withOurWord(part.spec, isName);
    const faults: Fault[] = [];
    const report = (fault: Fault): void => void faults.push(translate(fault));
    const items = validateSpec(part.spec, { report, resolve: (...reference) => resolve(...reference, report) });
    if (isArray && items.length > 1) report(arityFault(items.length, "one word of an array"));
    const sentence = !isArray && !leaf.fallback && !leaf.tableKey && asSentenceFault(faults, part);
    for (const fault of sentence ? [sentence] : faults) findings.push([fault, part]);
    return items;
  });
  return isArray ? [specs.flat().reduce(addWord, PLAIN)] : specs.flat();
}

/** An override keeps its default's count of items. */
function checkCount(leaf: Leaf, count: number, expected: number, findings: Finding[]): void {
  if (count === 0 || expected === 0 || count === expected) return;
  const advice =
    expected === 1
      ? "The default has 1 item. Put spaces, not commas, between the words of a style"
      : `The default has ${expected} items, one for each value. Put commas between them`;
  findings.push([{ ...arityFault(count, counted(expected, "value")), advice }, leaf]);
}

/** What a leaf is, if a reference to it can give no style. */
const IF_NO_STYLE: ByKind<string | undefined> = {
  line: () => "a line format",
  option: () => "an option of a table",
  spec: () => undefined,
  words: () => undefined,
  faulty: () => undefined,
};

export class Resolver {
  readonly #report: Report;
  readonly #leaves: Map<string, Leaf>;
  /** A leaf with a fault has no items, so that what refers to it reports no second fault. Nor has a line format. */
  readonly #resolved = new Map<Leaf, readonly Style[]>();
  /** How many items each default has that an override hides. */
  readonly #hiddenCounts = new Map<Leaf, number>();
  /** The leaves on the way to the current one. */
  readonly #waiting = new Set<Leaf>();

  constructor(root: Group, report: Report) {
    this.#report = report;
    this.#leaves = new Map(
      Array.from(referencesOf(root)).flatMap(([name, member]) => (member.kind === "group" ? [] : [[name, member]])),
    );
  }

  /** This keeps a stack of its own, because a chain of references can be longer than the call stack. */
  resolve(wanted: Leaf): readonly Style[] {
    const stack = [wanted];
    while (stack.length > 0) {
      const leaf = stack.at(-1)!;
      const needs = this.#resolved.has(leaf) ? [] : this.#attempt(leaf);
      if (needs.length === 0) stack.pop();
      for (const need of needs) stack.push(need);
    }
    return this.#resolved.get(wanted)!;
  }

  /** The style that a reference names. */
  styleNamed(name: string, needsColor: boolean, report: Validation["report"]): Style {
    const target = this.#leaves.get(name);
    const [style = PLAIN] = target ? this.resolve(target) : [];
    const fault = this.#referenceFault(name, target, needsColor);
    if (fault) report(fault);
    return fault ? PLAIN : style;
  }

  /** A hidden default may refer to what its override has changed, so only its words are checked, and only once. */
  #countHidden(fallback: Leaf, findings: Finding[]): number {
    const count = this.#hiddenCounts.get(fallback) ?? itemsOf(fallback, findings, () => PLAIN).length;
    this.#hiddenCounts.set(fallback, count);
    return count;
  }

  /** Resolves a leaf, or gives the leaves that must come first. */
  #attempt(leaf: Leaf): Leaf[] {
    const needs: Leaf[] = [];
    const findings: Finding[] = [];
    let isResolved = true;
    this.#waiting.add(leaf);
    const resolve: Resolve = (reference, needsColor, report) => {
      const target = this.#targetOf(reference.text, leaf, needsColor);
      const styles = target && this.#resolved.get(target);
      const fault = this.#referenceFault(reference.text, target, needsColor);
      if (fault) report({ ...fault, offset: reference.start });
      else if (target && !styles) needs.push(target);
      const [style] = styles ?? [];
      if (!style) isResolved = false;
      return style ?? PLAIN;
    };
    const items = itemsOf(leaf, findings, resolve, (reference) => this.#leaves.has(reference));
    if (needs.length > 0) return needs;

    this.#waiting.delete(leaf);
    this.#resolved.set(leaf, isResolved && findings.length === 0 ? items : []);
    if (leaf.fallback) checkCount(leaf, items.length, this.#countHidden(leaf.fallback, findings), findings);
    for (const [fault, subject] of findings) this.#report.add(fault, subject);
    return [];
  }

  /** In a leaf, its own name is its earlier value. Stored themes have hidden leaves in which it is the last value. */
  #targetOf(name: string, leaf: Leaf, needsColor: boolean): Leaf | undefined {
    const named = this.#leaves.get(name);
    if (!leaf.earlier || !isOwnName(leaf, named)) return named;
    const isHidden = this.#resolved.has(named!);
    return isHidden && this.#referenceFault(name, leaf.earlier, needsColor) ? named : leaf.earlier;
  }

  #referenceFault(name: string, target: Leaf | undefined, needsColor: boolean): Fault | undefined {
    if (!target) {
      const hint = this.#report.hintFor(name, () => this.#leaves.keys());
      return {
        code: "unknown_code",
        title: `No such name: ${excerpt(name)}`,
        hint,
        advice: "Name one style, as $name or $group.name",
      };
    }
    const other = byKind(target, IF_NO_STYLE);
    if (other) return { code: "invalid_type", title: `${excerpt(name)} is ${other}, not a style` };
    if (this.#waiting.has(target))
      return { code: "conflict", title: `Reference cycle: ${excerpt(name)} leads back here` };
    const [style, ...others] = this.#resolved.get(target) ?? [];
    if (others.length > 0) return arityFault(others.length + 1, `${excerpt(name)}, which must be one`);
    if (needsColor && style && style.color === undefined)
      return { code: "invalid_type", title: `${excerpt(name)} has no color to take` };
    return undefined;
  }
}
