// A layer from an environment variable: `log.error=bold red:field=y,rb:warn=01;33`.
import { environment, excerpt, type Fault, type Fragment } from "../core/index.js";
import { chunksOfFormat } from "../line/index.js";
import type { Layer, Report } from "../theme/index.js";
import { SourceFile } from "./source.js";
import { treeOf, type Pair } from "./variable-tree.js";

/** The fragments between colons that are not blank. A colon inside a line format's braces separates nothing. */
function splitAtColons(text: string): Fragment[] {
  const outsideBraces = chunksOfFormat(text).filter(({ kind, depth }) => kind === "text" && depth === 0);
  const ends = outsideBraces.flatMap((chunk) =>
    Array.from(chunk.text.matchAll(/:/g), ({ index }) => chunk.start + index),
  );
  return [...ends, text.length].flatMap((end, index) => {
    const fragment = text.slice(index === 0 ? 0 : ends[index - 1]! + 1, end).trimStart();
    return fragment ? { text: fragment, start: end - fragment.length } : [];
  });
}

function pairsOf(file: SourceFile, text: string, report: Report): Pair[] {
  return splitAtColons(text).flatMap(({ text: pair, start }) => {
    const equals = pair.indexOf("=");
    const origin = { start, end: start + pair.length };
    if (equals > 0) {
      const valueOrigin = { ...origin, start: start + equals + 1 };
      return [{ name: pair.slice(0, equals).trim(), origin, value: pair.slice(equals + 1), valueOrigin }];
    }
    const fault: Fault = {
      code: "syntax",
      title: `Expected name=spec, not ${excerpt(pair)}`,
      advice: "Colons go between pairs",
    };
    report.add(fault, { path: "", file, origin });
    return [];
  });
}

/** One layer, or none if the variable is not set. */
export function variableLayers(name: string | undefined, order: number): Layer[] {
  const text = name && environment()[name];
  // A name such as `toString` gives an inherited method.
  if (!text || typeof text !== "string") return [];
  const file = new SourceFile(name, order);
  file.setText(text);
  return [{ file, read: (beneath, report) => treeOf(pairsOf(file, text, report), beneath) }];
}
