import {
  compileOneItem,
  createCol,
  nest,
  Reader,
  stylesFor,
  toText,
  typeError,
  type CheckedSpec,
  type ColFunction,
  type CountedFault,
  type SpecArgument,
} from "../core/index.js";
import { checkBound } from "../text/index.js";
import { intercept } from "./intercept.js";
import { checkStream, type Output } from "./stream.js";

type Rewrite = (text: string) => string;

/** An item, or any function from text to styled text. */
type Tint = SpecArgument | Rewrite;

interface StreamOptions {
  /** By default, the stream's own level is detected. */
  readonly col?: ColFunction | undefined;
}

interface TintOptions extends StreamOptions {
  readonly times?: number | undefined;
}

/**
 * Whether a function that has a spec is a style function, such as `Col.red`. It takes the stream's level, as its spec
 * would. The other kind is a formatter, from `compile` or a theme, which follows the `Col` that it was made for.
 */
function isStyleFunction(styler: object): boolean {
  return Object.hasOwn(styler, "style");
}

function rewriterFor(style: Tint, stream: Output, given: ColFunction | undefined): Rewrite {
  if (typeof style === "function" && !("spec" in style)) return (text) => toText(style(text));
  const item = compileOneItem(style);
  const isFormatter = typeof style === "function" && !isStyleFunction(style);
  if (isFormatter && !given) return style as unknown as Rewrite;
  const col = given ?? createCol({ stream });
  // One reader for all writes, since one write may open a style for the next.
  const reader = new Reader();
  return (text) => (col.level ? nest(text, stylesFor(col, item)[0]!, reader) : text);
}

/** Styles what is written to a stream, for `times` writes or until the returned function is called. */
export function tint<const Style extends Tint>(
  stream: Output,
  style: CheckedSpec<Style, CountedFault<Style, 1>> | Rewrite,
  { times = Infinity, col }: TintOptions = {},
): () => void {
  checkStream(stream);
  let remaining = checkBound("times", times);
  const rewrite = rewriterFor(style as Tint, stream, col);
  const { release: undo } = intercept(stream, { rewrite, afterWrite });
  function afterWrite(): void {
    remaining--;
    if (remaining === 0) undo();
  }
  if (remaining === 0) undo();
  return undo;
}

/** Tints a stream while `action` runs, and until the promise that it returns has settled. */
export function surround<Result, const Style extends Tint = Tint>(
  stream: Output,
  style: CheckedSpec<Style, CountedFault<Style, 1>> | Rewrite,
  action: () => Result,
  { col }: StreamOptions = {},
): Result {
  if (typeof action !== "function") throw typeError("The action", "a function", action);
  const undo = tint(stream, style as Rewrite, { col });
  let isPending = false;
  try {
    const result = action();
    isPending = typeof (result as PromiseLike<unknown> | undefined)?.then === "function";
    return isPending ? (Promise.resolve(result).finally(undo) as Result) : result;
  } finally {
    if (!isPending) undo();
  }
}
