// Checks a theme's line formats, each once, and hands them to each other as pieces.
import { excerpt, type Fault } from "../../core/index.js";
import {
  MAX_FORMAT_DEPTH,
  PIECES_TOO_DEEP,
  validateFormat,
  type CompiledFormat,
  type FormatValidation,
  type NamedPiece,
  type ReportFault,
  type Scope,
} from "../../line/index.js";
import type { FilterSettings } from "../../record/index.js";
import { withOurWord } from "./foreign.js";
import {
  asLineFormat,
  columnsOf,
  isOwnName,
  referencesOf,
  type Group,
  type FormatLeaf,
  type Member,
} from "../members.js";
import { TOO_LARGE } from "../layers/limits.js";
import type { StyleScope } from "./scope.js";

/** Each format lists the fields of all its pieces, so many formats that share a large piece take much memory. */
const MAX_EXPANDED_NAMES = 4 * 1024 * 1024;

export interface FormatChecking {
  readonly report: (fault: Fault, leaf: FormatLeaf) => void;
  readonly scopeFor: (path: string) => StyleScope;
  readonly settings: FilterSettings;
  /** Gives the fault of a field that a leaf may not use, if it has a rule for that. */
  readonly ruleFor?: ((leaf: FormatLeaf) => FormatValidation["fieldFault"]) | undefined;
}

export class FormatChecker {
  readonly #members: ReadonlyMap<string, Member>;
  readonly #checking: FormatChecking;
  readonly #checked = new Map<FormatLeaf, CompiledFormat>();
  readonly #leaves = new Map<CompiledFormat, FormatLeaf>();
  /** The leaves on the way to the current one. */
  readonly #waiting = new Set<FormatLeaf>();
  #expandedNames = 0;

  constructor(root: Group, checking: FormatChecking) {
    this.#members = referencesOf(root);
    this.#checking = checking;
  }

  check(leaf: FormatLeaf): CompiledFormat {
    const known = this.#checked.get(leaf);
    if (known) return known;
    const { report, settings, ruleFor } = this.#checking;
    this.#waiting.add(leaf);
    const line = validateFormat(leaf.part.spec, {
      report: (fault) => report(fault, leaf),
      scope: this.scopeFor(leaf.path, leaf),
      settings,
      reworder: withOurWord,
      fieldFault: ruleFor?.(leaf),
    });
    this.#waiting.delete(leaf);
    this.#checked.set(leaf, line);
    this.#leaves.set(line, leaf);
    return line;
  }

  leafOf(line: CompiledFormat): FormatLeaf {
    return this.#leaves.get(line)!;
  }

  /** What `$name` means in a line format at a path. `user` is that format, if it is the theme's. */
  scopeFor(path: string, user?: FormatLeaf): Scope {
    const pieceNamed: Scope["pieceNamed"] = (reference, report, isPicked) =>
      this.#pieceOf(this.#memberNamed(reference, isPicked, user), reference, report);
    return { ...this.#checking.scopeFor(path), pieceNamed };
  }

  isOwnName(leaf: FormatLeaf, reference: string): boolean {
    return isOwnName(leaf, this.#members.get(reference));
  }

  #memberNamed(reference: string, isPicked: boolean, user: FormatLeaf | undefined): Member | undefined {
    const member = this.#members.get(reference);
    if (member?.kind === "group" && isPicked) return member;
    if (!user || !isOwnName(user, member)) return columnsOf(member) ?? member;
    // If the format beneath shows a field of this very name, the records have one, and it is meant here too.
    const { earlier } = user;
    const isChecked = earlier?.kind === "line" && !this.#waiting.has(earlier) && this.#waiting.size <= MAX_FORMAT_DEPTH;
    return isChecked && this.check(earlier).fields.includes(reference) ? undefined : earlier;
  }

  #pieceOf(member: Member | undefined, reference: string, report: ReportFault): NamedPiece | undefined {
    if (member?.kind === "faulty") return { kind: "faulty" };
    if (member && this.#expandedNames > MAX_EXPANDED_NAMES) {
      report(TOO_LARGE);
      return { kind: "faulty" };
    }
    if (member?.kind === "line") {
      const line = this.#piece(member, reference, report);
      return line ? { kind: "line", line } : { kind: "faulty" };
    }
    const members = member?.kind === "group" ? [...member.members] : [];
    if (!members.some(([, { kind }]) => kind === "line")) return undefined;
    this.#expandedNames += members.length;
    const [styleKey, style] = members.find(([, { kind }]) => kind === "spec") ?? [];
    if (style?.kind === "spec") report(styleAsPieceFault(`${reference}.${styleKey}`, style.part.spec));
    const lines = new Map<string, CompiledFormat>();
    for (const [key, each] of members) {
      if (each.kind !== "line") continue;
      const line = this.#piece(each, reference, report);
      if (!line) return { kind: "faulty" };
      lines.set(key, line);
    }
    return { kind: "group", lines };
  }

  #piece(leaf: FormatLeaf, reference: string, report: ReportFault): CompiledFormat | undefined {
    if (this.#waiting.has(leaf))
      report({ code: "conflict", title: `Reference cycle: ${excerpt(reference)} leads back here` });
    else if (this.#waiting.size > MAX_FORMAT_DEPTH) report(PIECES_TOO_DEEP);
    else {
      const line = this.check(leaf);
      this.#expandedNames += line.fields.length;
      return line;
    }
    return undefined;
  }
}

export function styleAsPieceFault(reference: string, spec: string): Fault {
  const advice = `To show it as text, write that entry as "${excerpt(asLineFormat(spec))}"`;
  return { code: "invalid_type", title: `${excerpt(reference)} is a style, not a piece`, advice };
}
