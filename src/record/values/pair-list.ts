export type Pair = readonly [key: string, value: unknown];

/** A record that is only ever listed: the other fields of a line, on their way through its filters. */
export class PairList {
  readonly pairs: readonly Pair[];

  constructor(pairs: readonly Pair[]) {
    this.pairs = pairs;
  }
}
