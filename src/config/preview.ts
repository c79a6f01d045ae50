// A theme's names, each beside its spec in its own style, or beside a sample of its line format.
import {
  counted,
  displayOf,
  escapeControls,
  itemStyle,
  colorLevelOf,
  merge,
  nest,
  reduce,
  specText,
  styleInScheme,
  type ColFunction,
  type Display,
  type Style,
} from "../core/index.js";
import { lineSample } from "../line/index.js";
import { pad, width } from "../text/index.js";
import { leavesOf, formatsAmong, themeFrom, type Draft } from "../theme/index.js";

// Longer names do not push every other line across.
const MAX_NAME_COLUMNS = 40;

function sample(items: readonly Style[], display: Display, under = "_"): string {
  const painted = items.map((item, index) => {
    const text = specText([item]) + (index < items.length - 1 ? "," : "");
    return colorLevelOf(display) > 0 ? nest(text, reduce(merge(itemStyle(under), item), display)) : text;
  });
  return painted.join("");
}

/** Where the schemes differ both show, each on its own kind of background. */
function samples(items: readonly Style[], display: Display): string {
  const light = items.map((item) => styleInScheme(item, "light"));
  const dark = items.map((item) => styleInScheme(item, "dark"));
  if (specText(light) === specText(dark)) return sample(items, display);
  return `light: ${sample(light, display, "16 on 231")}  dark: ${sample(dark, display, "231 on 16")}`;
}

/** `title` says where the theme is from, and may be empty. */
export function previewOf(title: string, { root, itemsOf, lines }: Draft, col: ColFunction): string {
  const leaves = [...leavesOf(root)];
  const widest = leaves.reduce((most, { path }) => Math.max(most, width(escapeControls(path))), 0);
  const rows = leaves.map((leaf) => {
    const name = `  ${pad(escapeControls(leaf.path), Math.min(MAX_NAME_COLUMNS, widest))}  `;
    return leaf.kind === "line"
      ? lineSample(name, lines.check(leaf), col)
      : name + samples(itemsOf(leaf), displayOf(col));
  });
  const lineCount = formatsAmong(leaves).length;
  const counts =
    counted(leaves.length - lineCount, "style") + (lineCount > 0 ? `, ${counted(lineCount, "line format")}` : "");
  return [title ? `${escapeControls(title)}: ${counts}` : counts, ...rows].join("\n");
}

/** Returns what `colfmt check` prints: each of a theme's names, beside a sample of its style or its line format. */
export function previewTheme(theme: object): string {
  const { draft, col } = themeFrom(theme);
  return previewOf(draft.sources.join(", "), draft, col);
}
