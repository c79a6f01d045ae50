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
} from "../../core/index.js";
import { lineSample } from "../../line/index.js";
import { pad, width } from "../../text/index.js";
import {
  byKind,
  leavesOf,
  nameOf,
  TABLE,
  themeFrom,
  usableFormat,
  type ByKind,
  type Draft,
  type Leaf,
  type PlainValue,
} from "../../theme/index.js";

// Longer names do not push every other line across.
const MAX_PREVIEW_NAME_COLUMNS = 40;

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

function optionText(value: PlainValue): string {
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return value.join(", ");
  return Object.entries(value)
    .map(([path, wanted]) => `${path} is ${[wanted].flat().join(" or ")}`)
    .join(", and ");
}

/** What a leaf is counted as. A table counts once, for its columns. */
const NOUNS: ByKind<string> = {
  line: () => "line format",
  spec: () => "style",
  words: () => "style",
  option: () => "",
  faulty: () => "",
};

function countsOf(leaves: readonly Leaf[]): string {
  const nouns = leaves.map((leaf) => (leaf.tableKey ? leaf.tableKey === TABLE && "table" : byKind(leaf, NOUNS)));
  const counts = ["style", "line format", "table"].flatMap((noun) => {
    const { length } = nouns.filter((each) => each === noun);
    return length > 0 || noun === "style" ? counted(length, noun) : [];
  });
  return counts.join(", ");
}

/** `title` says where the theme is from, and may be empty. */
export function previewOf(title: string, draft: Draft, col: ColFunction): string {
  const leaves = [...leavesOf(draft.root)];
  const widest = leaves.reduce((most, leaf) => Math.max(most, width(escapeControls(nameOf(leaf)))), 0);
  const label = (leaf: Leaf): string =>
    `  ${pad(escapeControls(nameOf(leaf)), Math.min(MAX_PREVIEW_NAME_COLUMNS, widest))}  `;
  const styleRow = (leaf: Leaf): string => label(leaf) + samples(draft.itemsOf(leaf), displayOf(col));
  const rowOf: ByKind<string> = {
    line: (leaf) => lineSample(label(leaf), usableFormat(leaf, draft), col),
    option: (leaf) => label(leaf) + escapeControls(optionText(leaf.value)),
    spec: styleRow,
    words: styleRow,
    faulty: styleRow,
  };
  const rows = leaves.map((leaf) => byKind(leaf, rowOf));
  const counts = countsOf(leaves);
  return [title ? `${escapeControls(title)}: ${counts}` : counts, ...rows].join("\n");
}

/** Returns what `colfmt check` prints: each of a theme's names, beside a sample of its style or its line format. */
export function previewTheme(theme: object): string {
  const { draft, col } = themeFrom(theme);
  return previewOf(draft.sources.join(", "), draft, col);
}
