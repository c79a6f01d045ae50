// The limits of a walk through nested values. A table refuses what is past them, and a line cuts it short.
import { faultError, limitFault, withThousands, type Fault } from "../../core/index.js";
import { missingClosers } from "../../text/index.js";

export const MAX_VALUE_DEPTH = 64;
export const TOO_NESTED: Fault = limitFault("Nested too deeply", `${MAX_VALUE_DEPTH} levels`);
/** Objects that share their members can unfold into far more text than they take in memory. */
const MAX_CELL_MEMBERS = 2 ** 24;
/** A logger should not wait for as many as a table may. */
export const MAX_FIELD_MEMBERS = 1_000_000;
export const MAX_LINE_LENGTH = 2 ** 26;

export const CIRCULAR = "[Circular]";
export const UNREADABLE = "[unreadable]";

/** The text, or its first `length` characters and an ellipsis. */
export function cutTo(text: string, length: number, ellipsis: string): string {
  if (text.length <= length) return text;
  const kept = text.slice(0, Math.max(0, length)).replace(/[\ud800-\udbff]$/, "");
  return kept + ellipsis + missingClosers(kept);
}

export function checkMemberCount(count: number, limit: number = MAX_CELL_MEMBERS): void {
  if (count > limit) throw faultError(limitFault("Too many nested values", withThousands(limit)));
}

type Visit<Member, Result> = (member: Member, index: number) => Result;

/** Knows its cycles, and throws at a limit. */
export class Walk {
  /** The most members that it visits. */
  readonly mostMembers: number = MAX_CELL_MEMBERS;
  /** There are few, since nesting is limited. */
  protected readonly ancestors: unknown[] = [];
  protected members = 0;

  /** Whether it has stopped at the limit on size. */
  get isCut(): boolean {
    return false;
  }

  isInside(value: unknown): boolean {
    return this.ancestors.includes(value);
  }

  /** What `visit` gives for each member. */
  into<Member, Result>(owner: object, members: ArrayLike<Member>, visit: Visit<Member, Result>): (Result | string)[] {
    if (this.ancestors.length >= MAX_VALUE_DEPTH) throw faultError(TOO_NESTED);
    this.members += members.length;
    checkMemberCount(this.members);
    this.ancestors.push(owner);
    const results = Array.from(members, visit);
    this.ancestors.pop();
    return results;
  }

  /** Runs the user's code, such as a getter. */
  attempt<Result>(read: () => Result): Result | typeof UNREADABLE {
    return read();
  }

  /** As much of a text as there is room for. */
  fit(text: string): string {
    return text;
  }
}

/** Never throws. */
export class CuttingWalk extends Walk {
  override readonly mostMembers: number = MAX_FIELD_MEMBERS;
  readonly #ellipsis: string;
  #room: number;
  #isCut = false;

  constructor(ellipsis: string = "…", room: number = MAX_LINE_LENGTH) {
    super();
    this.#ellipsis = ellipsis;
    this.#room = room;
  }

  override get isCut(): boolean {
    return this.#isCut;
  }

  override into<Member, Result>(
    owner: object,
    members: ArrayLike<Member>,
    visit: Visit<Member, Result>,
  ): (Result | string)[] {
    if (this.ancestors.length >= MAX_VALUE_DEPTH) return [this.#ellipsis];
    const results: (Result | string)[] = [];
    this.ancestors.push(owner);
    try {
      for (let index = 0; index < members.length && !this.#isCut; index++) {
        this.#isCut = ++this.members > this.mostMembers || --this.#room < 0;
        results.push(this.#isCut ? this.#ellipsis : visit(members[index]!, index));
      }
    } finally {
      this.ancestors.pop();
    }
    return results;
  }

  override attempt<Result>(read: () => Result): Result | typeof UNREADABLE {
    try {
      return read();
    } catch {
      return UNREADABLE;
    }
  }

  override fit(text: string): string {
    const fitted = cutTo(text, this.#room, this.#ellipsis);
    this.#room -= text.length;
    return fitted;
  }
}

/** Each line break, escape or other control becomes an object while its line is written. */
const MAX_VALUE_CONTROLS = 1_000_000;

/** The text, cut before the first control character past the limit. */
export function withinControlLimit(text: string, ellipsis: string): string {
  if (text.length <= MAX_VALUE_CONTROLS) return text;
  const control = /\p{Cc}/gu;
  for (let count = 0; count <= MAX_VALUE_CONTROLS; count++) if (!control.test(text)) return text;
  return cutTo(text, control.lastIndex - 1, ellipsis);
}
