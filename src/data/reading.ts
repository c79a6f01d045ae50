// What the user has said about a file.

export interface Reading {
  readonly format: "json" | "jsonl" | "csv" | "tsv" | "columns" | undefined;
  readonly separator: string | undefined;
  readonly skip: number | undefined;
  readonly hasHeader: boolean;
  readonly rowsPath: string | undefined;
  /** The labels or paths to pick. */
  readonly columns: readonly string[] | undefined;
  /** Paths that are read beside those, to select, sort or group the rows. */
  readonly paths: readonly string[];
  /** A line format shows the rows, so it may need any of their nested values. */
  readonly isFormatted: boolean;
  /** A nested object shows member by member, as in `fields`, and not as JSON. */
  readonly showsGroups: boolean;
}

/** With both --from and -d, neither the separator nor a title is guessed. */
export function isSpelledOut({ format, separator }: Partial<Reading>): boolean {
  return format !== undefined && separator !== undefined;
}

/** --skip says where the header is. */
export function mayHaveTitle(reading: Partial<Reading>): boolean {
  return reading.skip === undefined && !isSpelledOut(reading);
}
