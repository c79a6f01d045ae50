// Themes as objects and as stored files, with defaults and without, in layers.
import { writeFileSync } from "node:fs";
import { stringify as yamlOf } from "yaml";
import { colOptions, commandOutput, filterNames, optionsFor } from "./calls.js";
import { format, LOCALES } from "./lines.js";
import { item } from "./specs.js";
import { keysFor, record } from "./values.js";

const NAMES = ["brand", "ok", "line", "ref", "row", "icon", "log", "level", "a", "b"];
/** Keys that a later version gave a meaning, or that a file format reads in its own way. */
// prettier-ignore
const ODD_NAMES = [
  "$table", "$extends", "$locale", "$light", "$dark", "$ascii", "$schema", "$defs", "header", "sort", "width", "footer", "border",
  "count", "a.b", "log.ok", "yes", "on", "null", "1", "two words", "table", "gold",
];
const MEMBERS = [
  ["warn", "error", "_"],
  ["0+", "70+", "90+"],
  ["up", "ERROR"],
  ["error", "line"],
];
const PLAIN_TEXTS = ["⚠", "WRN", "", "de", "auto", "nord", "none", "All up to date"];

const isGroup = (entry) => Object.getPrototypeOf(entry ?? 0) === Object.prototype;
const isLine = (entry) => typeof entry === "string" && entry.includes("{");
const isSingleStyle = (entry) =>
  !isGroup(entry) && !isLine(entry) && !/,(?![^(]*\))/.test(typeof entry === "string" ? entry : "");

function* entriesOf(tree, prefix = "") {
  for (const [name, entry] of Object.entries(tree)) {
    yield [prefix + name, entry];
    if (isGroup(entry)) yield* entriesOf(entry, name === "$defs" ? "" : `${prefix}${name}.`);
  }
}

/** Makes the trees of one theme. A reference mostly names an entry that was made before it, so that most themes load. */
class Trees {
  #known = [];

  constructor(random, filters) {
    this.random = random;
    this.filters = filters;
  }

  #references(fits, suffix = "") {
    return this.#known.filter(([, entry]) => fits(entry)).map(([path]) => `$${path}${suffix}`);
  }

  style(path) {
    const { random } = this;
    const references = [...this.#references(isSingleStyle), ...(random.chance(5) ? [`$${path}`] : [])];
    if (references.length > 0 && random.chance(35)) {
      return random.maybe(15, "on ", "under ") + random.pick(references) + random.maybe(30, " bold", " red");
    }
    return random.chance(85) ? item(random) : random.oneOf(208, ["bold", "red"], "00e676", "none");
  }

  line(path) {
    const { random, filters } = this;
    const groupOf = (fits) => (entry) => isGroup(entry) && Object.values(entry).every(fits);
    const styles = [
      ...this.#references(isSingleStyle),
      ...this.#references(groupOf(isSingleStyle), random.maybe(50, "[level]", "[n]")),
    ];
    const pieces = [
      ...this.#references(isLine),
      ...this.#references(groupOf(isLine), "[level]"),
      ...(random.chance(15) ? [`$${path}`, "$ref"] : []),
    ];
    return format(random, { filters, styles, pieces, fields: ["msg", "level", "n"] }, random.pick([0, 0, 1, 2]));
  }

  #entry(path, depth) {
    const { random } = this;
    if (depth < 2 && random.chance(path.startsWith("$") ? 50 : 25)) {
      if (random.chance(50)) return this.tree(`${path}.`, depth + 1);
      const member = random.chance(60) ? (name) => this.style(name) : (name) => this.line(name);
      return Object.fromEntries(random.pick(MEMBERS).map((name) => [name, member(`${path}.${name}`)]));
    }
    if (random.chance(2)) return random.pick(PLAIN_TEXTS);
    if (random.chance(35)) return this.line(path);
    return random.chance(10) ? `${item(random)},${item(random)}` : this.style(path);
  }

  tree(prefix = "", depth = 0) {
    const { random } = this;
    const tree = {};
    for (const name of new Set(random.list(1, 4 - depth, () => random.pick(random.chance(85) ? NAMES : ODD_NAMES)))) {
      tree[name] = this.#entry(prefix + name, depth);
      if (depth === 0) this.#known.push(...entriesOf({ [name]: tree[name] }));
    }
    return tree;
  }

  /** Some of a tree's keys, each with a new value of the same kind. */
  overrides(beneath, prefix = "") {
    const { random } = this;
    const changed = (entry, path) => {
      if (isGroup(entry))
        return {
          ...this.overrides(entry, `${path}.`),
          ...("70+" in entry && random.chance(30) && { "80+": entry["70+"] }),
        };
      if (isLine(entry)) return random.chance(10) ? random.pick(PLAIN_TEXTS) : this.line(path);
      return isSingleStyle(entry) ? this.style(path) : `${item(random)},${item(random)}`;
    };
    const chosen = Object.entries(beneath).filter(() => random.chance(50));
    return Object.fromEntries(chosen.map(([name, entry]) => [name, changed(entry, prefix + name)]));
  }
}

function tomlOf(tree) {
  const pairs = (group) =>
    Object.entries(group).map(
      ([name, entry]) =>
        `${JSON.stringify(name)} = ${isGroup(entry) ? `{ ${pairs(entry).join(", ")} }` : JSON.stringify(entry)}`,
    );
  return pairs(tree).join("\n");
}

const WRITERS = { json: (tree) => JSON.stringify(tree, null, 2), yaml: yamlOf, toml: tomlOf };

function storedFile({ syntax, tree, key }, name) {
  const file = `${name}.${syntax}`;
  writeFileSync(file, WRITERS[syntax](key ? { other: true, [key]: tree } : tree));
  return file;
}

/** Each way to give a layer to `loadTheme`. */
const LAYERS = {
  path: (layer, name) => storedFile({ ...layer, key: undefined }, name),
  file: (layer, name) => ({ file: storedFile(layer, name), key: layer.key }),
  text: ({ syntax, tree }) => ({ text: WRITERS[syntax](tree), format: syntax }),
  overrides: ({ tree }) => ({ overrides: tree }),
};

function layerOf(random, tree) {
  const as = random.pick(["path", ...Object.keys(LAYERS)]);
  return { as, syntax: random.pick(Object.keys(WRITERS)), ...(as === "file" && { key: "styles" }), tree };
}

/** What each entry of a theme does. */
function behaviour(entry, records) {
  if (typeof entry !== "function")
    return Object.fromEntries(Object.entries(entry).map(([name, member]) => [name, behaviour(member, records)]));
  if (typeof entry.format === "string") return { fields: entry.fields, lines: records.map((each) => entry(each)) };
  return { spec: entry.spec, text: entry(...entry.spec.split(/,(?![^(]*\))/)) };
}

const USES = {
  theme: (theme) => theme,
  asDefaults: (theme, { api }, { col }) => api.defineTheme(theme, { col }),
  printed: (theme, { api }, { col, filters }, syntax) =>
    api.loadTheme([{ text: api.themeSource(theme, { format: syntax }), format: syntax }], { col, filters }),
};

function loaded(build, { defaults, layers = [], variable }, options) {
  const { defineTheme, loadTheme } = build.api;
  const sources = layers.map((layer, index) => LAYERS[layer.as](layer, `layer-${index}`));
  if (defaults && sources.length <= 1 && sources.every((source) => source.overrides) && !variable) {
    return defineTheme(defaults, { ...options, ...sources[0] });
  }
  process.env.APP_COLORS = variable ?? "";
  return loadTheme(sources.length === 1 ? sources[0] : sources, { ...options, defaults, variable: "APP_COLORS" });
}

function themeRecords(random) {
  const level = () => random.pick(["warn", "ERROR", "up", "other"]);
  return random.list(2, 2, () => ({ ...record(random, ["msg", "n", ...keysFor(random, "$ref")]), level: level() }));
}

export const themes = {
  name: "themes",
  count: 4000,
  make(random) {
    const options = {
      col: colOptions(random),
      ...random.options(15, { filters: [() => filterNames(random)], width: [30] }),
      ...random.options(2, { locale: LOCALES, presets: [undefined, null, ["nord"]] }),
    };
    const trees = new Trees(random, options.filters);
    const first = trees.tree();
    const hasDefaults = random.chance(60);
    const further = () => ({
      ...(random.chance(hasDefaults ? 10 : 40) && (hasDefaults ? { $defs: trees.tree("", 1) } : trees.tree())),
      ...trees.overrides(first),
    });
    const layers = [...(hasDefaults ? [] : [first]), ...random.list(0, 2, further)].map((tree) =>
      layerOf(random, tree),
    );
    const lines = [...entriesOf(first)]
      .filter(([, entry]) => isLine(entry))
      .map(([path]) => [path, ["msg", "level", "n"]]);
    if (hasDefaults && lines.length > 0 && random.chance(70)) options.fields = Object.fromEntries(lines);
    const pairs = () =>
      [...entriesOf(trees.overrides(first))]
        .filter(([, entry]) => typeof entry === "string")
        .map((pair) => pair.join("="))
        .join(":");
    return {
      ...(hasDefaults && { defaults: first }),
      layers,
      ...random.options(10, { variable: [pairs], use: ["asDefaults", "printed"] }),
      options,
      records: themeRecords(random),
    };
  },
  run(build, { use = "theme", records = [], ...input }) {
    const options = optionsFor(build, input.options);
    const theme = loaded(build, input, options);
    return behaviour(USES[use](theme, build, options, input.layers?.[0]?.syntax ?? "yaml"), records);
  },
};

/** A stored theme, given to the command. */
export const themeCommand = {
  name: "colfmt --theme",
  count: 300,
  make(random) {
    const tree = new Trees(random).tree();
    const [path, entry] = random.pick([...entriesOf(tree)].filter(([, each]) => !isGroup(each)));
    const use = isLine(entry)
      ? { name: random.pick(["log", "table", "fields"]), flags: { format: path } }
      : { operands: isSingleStyle(entry) ? [path, "x"] : [path, "x", "y"] };
    return { file: { syntax: random.pick(Object.keys(WRITERS)), tree }, ...use };
  },
  run(build, { file, flags, ...command }) {
    const all = { ...flags, theme: storedFile(file, "theme"), color: "always" };
    return commandOutput(build, { ...command, flags: all }, '{"level":"error","msg":"hi","n":75}\n');
  },
};
