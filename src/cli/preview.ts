// A theme's names, each beside its spec in its own style.
import {
  counted,
  displayOf,
  escapeControls,
  levelOf,
  merge,
  nest,
  reduce,
  specText,
  styleInScheme,
  itemStyle,
  type ColFunction,
  type Display,
  type Style,
} from "../core/index.js";
import { pad, width } from "../layout/pad.js";
import type { Draft } from "../theme/build.js";
import { leavesOf } from "../theme/outline.js";

// Longer names do not push every other line across.
const MAX_NAME_COLUMNS = 40;

function sample(items: readonly Style[], display: Display, under = "_"): string {
  const painted = items.map((item, index) => {
    const text = specText([item]) + (index < items.length - 1 ? "," : "");
    return levelOf(display) > 0 ? nest(text, reduce(merge(itemStyle(under), item), display)) : text;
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

export function preview(file: string, { root, itemsOf }: Draft, col: ColFunction): string {
  const entries = Array.from(leavesOf(root), (leaf) => ({ name: escapeControls(leaf.path), items: itemsOf(leaf) }));
  const widest = entries.reduce((most, { name }) => Math.max(most, width(name)), 0);
  const columns = Math.min(MAX_NAME_COLUMNS, widest);
  const lines = entries.map(({ name, items }) => `  ${pad(name, columns)}  ${samples(items, displayOf(col))}\n`);
  return `${escapeControls(file)}: ${counted(entries.length, "style")}\n${lines.join("")}`;
}
