// Where the lines of a log end.

/** A line feed, or a carriage return that ends a record on its own. The character after that must have come. */
const LINE_END = /\n|(?<=\})\r(?=[^\r\n])/g;

/** Gives a function from an offset to that after the next line's end, or to 0 if no more lines end. */
export function lineEndsIn(text: string): (from: number) => number {
  if (!text.includes("}\r")) return (from) => text.indexOf("\n", from) + 1;
  return (from) => {
    LINE_END.lastIndex = from;
    return LINE_END.test(text) ? LINE_END.lastIndex : 0;
  };
}

/** The LF, CRLF or CR at a line's end, if it has one. */
export function endingOf(line: string): string {
  const last = line[line.length - 1];
  if (last === "\n") return line[line.length - 2] === "\r" ? "\r\n" : last;
  return last === "\r" ? last : "";
}
