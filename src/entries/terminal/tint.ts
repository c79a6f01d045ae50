import { checkBound } from "../../common/checks.js";
import {
  createCol,
  Reader,
  toText,
  typeError,
  nest,
  stylesFor,
  compileOneItem,
  type ColFunction,
  type SpecArgument,
} from "../../core/index.js";
import { intercept } from "./intercept.js";
import { checkStream, type Output } from "./stream.js";

/** An item, or any function from text to styled text. */
type Tint = SpecArgument | ((text: string) => string);

interface StreamOptions {
  /** By default, the stream's own level is detected. */
  readonly col?: ColFunction;
}

function rewriterFor(style: Tint, col: ColFunction): (text: string) => string {
  if (typeof style === "function") return (text) => toText(style(text));
  const item = compileOneItem(style);
  // One reader for all writes, since one write may open a style for the next.
  const reader = new Reader();
  return (text) => (col.level ? nest(text, stylesFor(col, item)[0]!, reader) : text);
}

/** Styles what is written to a stream, for `times` writes or until the returned function is called. */
export function tint(
  stream: Output,
  style: Tint,
  { times = Infinity, col }: StreamOptions & { readonly times?: number } = {},
): () => void {
  checkStream(stream);
  let remaining = checkBound("times", times);
  const rewrite = rewriterFor(style, col ?? createCol({ stream }));
  const undo = intercept(stream, { rewrite, afterWrite: () => void (--remaining === 0 && undo()) });
  if (remaining === 0) undo();
  return undo;
}

/** Tints a stream while `action` runs, and until the promise that it returns has settled. */
export function surround<Result>(
  stream: Output,
  style: Tint,
  action: () => Result,
  { col }: StreamOptions = {},
): Result {
  if (typeof action !== "function") throw typeError("The action", "a function", action);
  const undo = tint(stream, style, { col });
  let isPending = false;
  try {
    const result = action();
    isPending = typeof (result as PromiseLike<unknown> | undefined)?.then === "function";
    return isPending ? (Promise.resolve(result).finally(undo) as Result) : result;
  } finally {
    if (!isPending) undo();
  }
}
