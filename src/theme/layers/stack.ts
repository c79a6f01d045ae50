// Lays layers in turn. Each is, from the bottom up: what it extends, its own entries, and its sections.
import { escapeControls, excerpt, typeFault, type Fault } from "../../core/index.js";
import { localeFault } from "../../record/index.js";
import { DEFS, leavesOf, TABLE, type Group, type Leaf } from "../members.js";
import { Unreadable, type Report, type Subject, type ThemeFile } from "../report.js";
import { duplicateFault } from "./keys.js";
import { MAX_INNER_LAYERS, TOO_MANY_LAYERS } from "./limits.js";
import { Overlay, type Tally } from "./overlay.js";
import { EXTENDS, hasColumns, isKnownLocale, LOCALE, namesIn, roleOf, withAnyColumns } from "./own-keys.js";
import { piecesUsedBy, withPlainText } from "./plain-text.js";
import { isEmpty, sampleOf, treeOfValue, type Entry, type ThemeNode } from "./tree.js";
import { isStyleNode } from "./values.js";
import { mapVariants, SECTIONS, VARIANTS, type Variant, type Variants } from "./variants.js";

/** Overrides, from code, a file or a variable. */
export interface Layer {
  readonly file?: ThemeFile;
  /** May throw `Unreadable`. */
  readonly read: (beneath: Group | undefined, report: Report) => ThemeNode;
  /** The layer of a file that this one extends, or why there is none. Only a layer from a file has it. */
  readonly open?: (path: string, report: Report) => Layer | Fault;
  /** The same for two layers of one file or one preset, so that a cycle shows. */
  readonly identity?: () => string;
}

export function layerOf(value: unknown, file?: ThemeFile): Layer {
  return { file, read: () => treeOfValue(value) };
}

/** One variant of the layers so far. */
export interface Laid {
  readonly root: Group | undefined;
  readonly locale: string | undefined;
  /** The leaves of every layer but the defaults, whether a later one hides them or not. */
  readonly overrides: readonly Leaf[];
}

export interface StackOptions {
  readonly presets: ReadonlyMap<string, unknown>;
  /** Reads sections and tables as plain groups wherever any key is allowed, as version 4 of the format did. */
  readonly keepsGroups: boolean;
  /** Whether the layers are a user's, and the app's defaults are not at hand. */
  readonly lacksDefaults?: boolean | undefined;
}

const UNKNOWN_LOCALE: Fault = {
  code: "unknown_code",
  title: "This runtime knows no such language",
  advice: "Write a language tag such as de or pt-BR",
};

/** Where a tree of entries is laid. */
interface Place {
  readonly layer: Layer;
  /** The layers that led to this one through `$extends`. */
  readonly chain: readonly Layer[];
  readonly variants: readonly Variant[];
  readonly keepsShape: boolean;
  /** The sections around it, such as `$light.`. */
  readonly section: string;
}

export class Stack {
  variants: Variants<Laid>;
  /** The layers that hold entries, and the files that were read. */
  readonly sources = new Set<string>();
  readonly files = new Set<string>();
  /** The sections and tables that `keepsGroups` would read as groups, by their keys. */
  readonly groupKeys = new Set<string>();
  readonly #report: Report;
  readonly #options: StackOptions;
  #tally: Tally = { order: 0, characters: 0, hasDottedKey: false };
  #innerLayers = 0;

  constructor(variants: Variants<Laid>, report: Report, options: StackOptions) {
    this.variants = variants;
    this.#report = report;
    this.#options = options;
  }

  lay(layer: Layer, keepsShape: boolean): void {
    this.#start(layer, keepsShape, (place) => this.#layLayer(place));
  }

  /** Gives the defaults without their sections. Those override them, as a user's layer would. */
  layDefaults(defaults: unknown): Group | undefined {
    let shape: Group | undefined;
    this.#start(layerOf(defaults), false, (place) => {
      const ownKeys = this.#layEntries(treeOfValue(defaults), place);
      this.variants = mapVariants(this.variants, ({ root, locale }) => {
        const leaves = [...leavesOf(root!)];
        return { root: withPlainText(root!, leaves, piecesUsedBy(leaves))[0], locale, overrides: [] };
      });
      shape = this.variants.dark.root;
      this.#laySections(ownKeys, { ...place, keepsShape: true });
    });
    return shape;
  }

  #start(layer: Layer, keepsShape: boolean, lay: (place: Place) => void): void {
    this.#tally.characters = this.#innerLayers = 0;
    this.#report.attempt(layer.file, () => lay({ layer, chain: [], variants: VARIANTS, keepsShape, section: "" }));
  }

  #layLayer(place: Place): void {
    const { file, read } = place.layer;
    const node = read(this.variants[place.variants[0]!].root, this.#report);
    this.#laySections(this.#layEntries(node, place), place);
    if (file?.isOnDisk) this.files.add(file.name);
  }

  /** Lays all but the sections, and gives the layer's own keys. */
  #layEntries(node: ThemeNode, place: Place): Map<string, Entry> {
    const subject = this.#subjectOf({ key: "", origin: node.origin }, place);
    if (node.kind === "fault") throw new Unreadable(node.fault, subject);
    if (node.kind !== "group" && !isEmpty(node))
      throw new Unreadable(typeFault("A theme", "a group of names and specs", sampleOf(node)), subject);
    const [entries, ownKeys] = this.#sorted(node.kind === "group" ? node.entries() : [], place);
    const extended = ownKeys.get(EXTENDS);
    for (const name of extended ? namesIn(extended.node) : []) this.#extend(name, place);

    const locale = this.#localeOf(ownKeys.get(LOCALE), place);
    const start = this.#tally;
    const lay = (laid: Laid): Laid => {
      // An entry has the same position in each variant, and counts once toward the limit.
      const tally = (this.#tally = { ...start });
      const overlay = new Overlay({
        report: this.#report,
        subject,
        tally,
        asTable: (all) => this.#asTable(all, place),
      });
      const root = overlay.read(entries, laid.root, place.keepsShape);
      if (subject.file?.name && (overlay.leaves.length > 0 || locale)) this.sources.add(subject.file.name);
      return { root, locale: locale ?? laid.locale, overrides: [...laid.overrides, ...overlay.leaves] };
    };
    this.variants = { ...this.variants, ...mapVariants(this.variants, lay, place.variants) };
    return ownKeys;
  }

  /** A layer's entries, and its own keys. */
  #sorted(all: readonly Entry[], place: Place): [Entry[], Map<string, Entry>] {
    const { keepsShape, layer } = place;
    const beneath = this.variants[place.variants[0]!].root;
    const isPreset = (name: unknown): boolean => this.#options.presets.has(name as string);
    const [entries, ownKeys] = [[] as Entry[], new Map<string, Entry>()];
    for (const entry of all) {
      const { key, node } = entry;
      let role = roleOf(entry, { beneath, keepsShape, isPreset });
      if (role === "own" && !keepsShape && SECTIONS.has(key) && node.kind === "group") {
        if (this.#options.keepsGroups) role = "entry";
        else this.groupKeys.add(key);
      }
      if (role === "entry" || role === "both") entries.push(entry);
      if (role === "own" && ownKeys.has(key)) this.#report.add(duplicateFault(key), this.#subjectOf(entry, place));
      else if (role === "own" || role === "both") ownKeys.set(key, entry);
    }
    if (layer.file?.isGuarded) {
      // Without defaults, the keys beneath may be the stranger's own.
      const isKnown = (key: string): boolean =>
        key === DEFS || ownKeys.has(key) || (keepsShape && beneath!.members.has(key));
      const themed = all.flatMap(({ key, node }) => (isKnown(key) || isStyleNode(node) ? key : []));
      this.#report.vouchFor(layer.file, themed);
    }
    return [entries, ownKeys];
  }

  #asTable(entries: readonly Entry[], { keepsShape }: Place): readonly Entry[] | undefined {
    const { keepsGroups, lacksDefaults } = this.#options;
    if (keepsGroups || keepsShape) return undefined;
    const table = hasColumns(entries) ? entries : lacksDefaults ? withAnyColumns(entries) : undefined;
    if (table) this.groupKeys.add(TABLE);
    return table;
  }

  #localeOf(entry: Entry | undefined, place: Place): string | undefined {
    if (!entry) return undefined;
    const { node } = entry;
    const fault = node.kind === "fault" ? node.fault : localeFault(sampleOf(node));
    const [tag, subject] = [sampleOf(node) as string, this.#subjectOf({ key: LOCALE, origin: node.origin }, place)];
    if (fault) this.#report.add(fault, subject);
    else if (tag !== "auto" && !isKnownLocale(tag)) this.#report.warnings.push([UNKNOWN_LOCALE, subject]);
    return fault ? undefined : tag;
  }

  #laySections(ownKeys: ReadonlyMap<string, Entry>, place: Place): void {
    for (const [key, holdsFor] of SECTIONS) {
      const entry = ownKeys.get(key);
      if (!entry || isEmpty(entry.node)) continue;
      const subject = this.#subjectOf(entry, place);
      const variants = place.variants.filter((name) => holdsFor.includes(name));
      if (entry.node.kind !== "group") {
        this.#report.add(typeFault("A section", "a group of entries", sampleOf(entry.node)), subject);
      } else if (variants.length === 0) {
        // What `$light` extends may well have a `$dark` of its own.
        if (/light|dark/.test(place.section))
          this.#report.add({ code: "conflict", title: "No terminal is both light and dark" }, subject);
      } else if (this.#hasRoom(subject)) {
        const inside = { ...place, variants, section: `${place.section}${key}.` };
        this.#laySections(this.#layEntries(entry.node, inside), inside);
      }
    }
  }

  #extend(node: ThemeNode, place: Place): void {
    const subject = this.#subjectOf({ key: EXTENDS, origin: node.origin }, place);
    if (!this.#hasRoom(subject)) return;
    const layer = node.kind === "fault" ? node.fault : this.#layerNamed(sampleOf(node), place.layer);
    if ("code" in layer) return this.#report.add(layer, subject);
    const chain = [...place.chain, place.layer];
    const first = chain.findIndex(({ identity }) => identity?.() === layer.identity!());
    if (first >= 0) {
      const names = [...chain.slice(first), layer].map(({ file }) => escapeControls(file!.name));
      return this.#report.add({ code: "conflict", title: `Cycle: ${names.join(" -> ")}` }, subject);
    }
    this.#report.attempt(layer.file, () => this.#layLayer({ ...place, layer, chain, section: "" }));
  }

  #layerNamed(name: unknown, { file, open }: Layer): Layer | Fault {
    if (typeof name !== "string" || name === "") return typeFault("The value", "the name of a preset or a file", name);
    const { presets } = this.#options;
    if (presets.has(name))
      return { ...layerOf(presets.get(name), { name, order: file?.order ?? -1 }), identity: () => `preset ${name}` };
    const opened = open?.(name, this.#report) ?? {
      code: "unknown_code",
      title: `No such preset: ${excerpt(name)}. Only a theme file may extend a file`,
    };
    if (!("code" in opened) || opened.code !== "unknown_code") return opened;
    const listed = this.#report.listFor(() => presets.keys());
    return {
      ...opened,
      hint: this.#report.hintFor(name, () => presets.keys()),
      advice: listed && `Presets: ${listed}`,
    };
  }

  /** The limit is reported once, at the first layer past it. */
  #hasRoom(subject: Subject): boolean {
    if (this.#innerLayers++ === MAX_INNER_LAYERS) this.#report.add(TOO_MANY_LAYERS, subject);
    return this.#innerLayers <= MAX_INNER_LAYERS;
  }

  #subjectOf({ key, origin }: Omit<Entry, "node">, { layer, section }: Place): Subject {
    return { path: key, section, file: layer.file, origin };
  }
}
