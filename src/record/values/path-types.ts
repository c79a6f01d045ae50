// The compiler's twin of path.ts: which paths a type of record has, and their values' types.

type Keys<Owner> = Owner extends unknown ? keyof Owner & string : never;

type Member<Owner, Key> = Owner extends unknown ? (Key extends keyof Owner ? Owner[Key] : undefined) : never;

export type Opaque = readonly unknown[] | Date | CallableFunction | ReadonlyMap<unknown, unknown>;

/** The keys, and the paths of up to three steps. */
export type PathsOf<Owner, Depth extends unknown[] = []> = string extends keyof Owner
  ? never
  : Owner extends Opaque | (Depth["length"] extends 3 ? unknown : never)
    ? never
    : Owner extends object
      ? { [Key in Keys<Owner>]: Key | `${Key}.${PathsOf<Owner[Key], [...Depth, 0]>}` }[Keys<Owner>]
      : never;

export type ValueAt<Owner, Path> =
  Path extends Keys<Owner>
    ? Member<Owner, Path>
    : Path extends `${infer First}.${infer Rest}`
      ? ValueAt<Member<Owner, First>, Rest>
      : unknown;

/** Whether a row may have the key. Where the rows' type does not say, it may. */
export type MayHave<Owner, Path> = [Keys<Owner>] extends [never]
  ? true
  : Path extends Keys<Owner>
    ? true
    : [Extract<Owner, Opaque>] extends [never]
      ? Path extends `${infer First extends Keys<Owner>}.${infer Rest}`
        ? MayHave<NonNullable<Member<Owner, First>>, Rest>
        : false
      : true;
