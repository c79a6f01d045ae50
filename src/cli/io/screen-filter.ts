import { Reader } from "../../core/index.js";
import { encodeUtf8, Screen, type Line } from "../../text/index.js";
import type { Filter } from "./filter.js";
import { lineTooLong, MAX_LINE_BYTES } from "./input.js";

interface Renderer {
  /** The width of the terminal that the input was written for. */
  readonly columns: number | undefined;
  /** What becomes of bytes that are not UTF-8. By default they stay. */
  readonly decode?: (portion: string) => string;
  readonly add: (line: Line) => void;
  /** The output that is ready. */
  readonly take: (isEnd: boolean) => string;
}

/** A UTF-16 unit takes at most three bytes, so few lines need to be encoded to know. */
function isTooLong(text: string): boolean {
  return text.length * 3 > MAX_LINE_BYTES && encodeUtf8(text).length > MAX_LINE_BYTES;
}

/** A filter that plays its input on a screen, and renders the lines that are left showing. */
export function screenFilter({ columns, decode = (portion) => portion, add, take }: Renderer): Filter {
  const reader = new Reader();
  let fileName = "";
  let lineNumber = 1;
  const screen = new Screen((line) => {
    if (isTooLong(line.text)) throw lineTooLong(fileName, lineNumber);
    if (line.ending) lineNumber++;
    add(line);
  }, columns);
  return {
    dropsBom: true,
    playsMotion: true,
    write(portion, name) {
      fileName = name;
      reader.read(decode(portion), screen);
      // A line that never ends is refused too, once it has more characters than it may have bytes.
      if (screen.lineLength > MAX_LINE_BYTES) throw lineTooLong(name, screen.lineNumber);
      return take(false);
    },
    pause() {
      screen.pause();
      return take(false);
    },
    end() {
      screen.finish();
      return take(true);
    },
  };
}
