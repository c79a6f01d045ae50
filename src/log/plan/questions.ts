// All that `loggers/` asks of a record's values. Two records with the same keys and the same answers are treated alike.
import { dateOf } from "../../record/index.js";
import { IS_KIND, ROLES, type RoleKeys } from "../loggers/family.js";
import { FAMILIES, USUAL, VERSION_KEY, type Family, type ValueKind } from "../loggers/table.js";
import { mayBeTime } from "../loggers/time.js";

export type Question = (value: unknown) => boolean;

const isMoment: Question = (value) => dateOf(value) !== undefined;

export class Questions {
  readonly #kinds: [path: string, kind: ValueKind][];
  readonly #timeKeys: Set<string>;
  readonly #wholeKeys: Set<string>;
  readonly #pathStarts: Set<string>;

  constructor(given: RoleKeys) {
    const pathsOf = (role: keyof RoleKeys): string[] => [USUAL, ...FAMILIES, given].flatMap((each) => each[role] ?? []);
    this.#kinds = FAMILIES.flatMap(({ markers }) => markers.flatMap(({ has }) => Object.entries(has)));
    this.#timeKeys = new Set(pathsOf("time"));
    this.#wholeKeys = new Set([...pathsOf("level"), VERSION_KEY]);
    const paths = [...ROLES.flatMap(pathsOf), ...this.#kinds.map(([path]) => path)];
    this.#pathStarts = new Set(paths.map(startOf));
  }

  /** Whether a logger's path, or one of the user's, may end at this key or lead into it. */
  mayRead(key: string): boolean {
    return this.#pathStarts.has(startOf(key));
  }

  /** Whether all of a key's value counts, and not only its kind. */
  readsWhole(key: string): boolean {
    return this.#wholeKeys.has(key);
  }

  /** What is asked of the value of one of a record's keys. */
  about(key: string, keys: readonly string[]): Question[] {
    if (this.readsWhole(key)) return [IS_KIND.text];
    if (!this.mayRead(key)) return [];
    const kinds = new Set(this.#kinds.flatMap(([path, kind]) => (path === key && kind !== "any" ? IS_KIND[kind] : [])));
    if (!this.#timeKeys.has(key)) return [...kinds];
    const hasRival = keys.some((other) => other !== key && this.#timeKeys.has(other));
    return [...kinds, mayBeTime, ...(hasRival ? [isMoment] : [])];
  }
}

function startOf(path: string): string {
  return path.split(".", 1)[0]!;
}

/** Whether a family only renames and drops keys. Others make new values from those of the record. */
export function onlyMovesKeys({ template, wrapsLine, nanosKey, namesZone, lifted, noiseIfEmpty }: Family): boolean {
  return !(template || wrapsLine || nanosKey || namesZone || lifted || noiseIfEmpty);
}
