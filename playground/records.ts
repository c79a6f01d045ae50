// The sample records: how many of them show, and their rows for a table.

/** The results are drawn again at each key, so they show only the start of a long log. */
export const MAX_LINES = 500;

export function firstLines(text: string): { text: string; isCut: boolean } {
  const start = text.split("\n", MAX_LINES).join("\n");
  return { text: start, isCut: text.slice(start.length).trim() !== "" };
}

/** A number would lose the last digits of a 20-digit id. */
function keepDigits(_key: string, value: unknown, { source = "" }: { source?: string } = {}): unknown {
  return /^-?\d+$/.test(source) && !Number.isSafeInteger(value) ? BigInt(source) : value;
}

/** The objects of a JSON text that is one object, or a list of them. */
function objectsIn(json: string): object[] | undefined {
  try {
    const members: unknown[] = [JSON.parse(json, keepDigits)].flat();
    const isObject = (member: unknown): member is object =>
      typeof member === "object" && member !== null && !Array.isArray(member);
    return members.every(isObject) ? members : undefined;
  } catch {
    return undefined;
  }
}

/** `table` takes objects, where `logFormatter` takes the text. `leftOut` counts the lines that hold none. */
export function rowsOf(text: string): { rows: object[]; leftOut: number } {
  const whole = objectsIn(text.trim());
  if (whole) return { rows: whole, leftOut: 0 };
  const lines = text.split("\n").flatMap((line) => (line.trim() ? [objectsIn(line.trim())] : []));
  return { rows: lines.flatMap((objects) => objects ?? []), leftOut: lines.filter((objects) => !objects).length };
}
