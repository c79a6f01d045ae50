import type { Line } from "../../text/lines/line.js";
import { Screen } from "../../text/screen/screen.js";
import { Reader } from "../../core/index.js";
import type { Filter } from "./filter.js";
import { lineTooLong, MAX_LINE_BYTES } from "./input.js";

interface Renderer {
  /** What becomes of bytes that are not UTF-8. By default they stay. */
  readonly decode?: (piece: string) => string;
  readonly add: (line: Line) => void;
  /** The output that is ready. */
  readonly take: (isEnd: boolean) => string;
}

/** A filter that plays its input on a screen, and renders the lines that are left showing. */
export function screenFilter({ decode = (piece) => piece, add, take }: Renderer): Filter {
  const reader = new Reader();
  const screen = new Screen(add);
  return {
    dropsBom: true,
    playsMotion: true,
    write(piece, name) {
      reader.read(decode(piece), screen);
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
