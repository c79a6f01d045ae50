// Other tools' words for styles (tmux, git, Rich, Starship, LS_COLORS), which people bring to a theme.
import {
  applySgr,
  EFFECTS,
  excerpt,
  fragmentsOf,
  PLAIN,
  specText,
  validate,
  type Fault,
  type Fragment,
} from "../../core/index.js";

// prettier-ignore
const SYNONYMS = new Map(Object.entries({
  purple: "magenta", orange: "208", dimmed: "dim", italics: "italic", underlined: "underline", blinking: "blink",
  invert: "inverse", inverted: "inverse", reversed: "reverse", standout: "reverse", conceal: "hidden",
  invisible: "hidden", strikeout: "strike", crossedout: "strike", normal: "none", plain: "none", reset: "none",
}));

/** Bounds the work for each fault. */
const MAX_FOREIGN_WORD_LENGTH = 64;
const SGR_FIELD = /0*[345]8;0*(?:5;\d+|2;\d+;\d+;\d+)|\d+/g;
const SGR_CLOSER = /^0*(?:|2[2-9]|[345]9|55)$/;

/** The item that SGR codes such as `01;34` spell, or `undefined` if one of them is no style. */
export function itemOfCodes(codes: string): string | undefined {
  const isKnown = (field: string): boolean => {
    const style = applySgr(PLAIN, field);
    const hasOnlyNamedEffects = style.effects < 1 << EFFECTS.length;
    return SGR_CLOSER.test(field) || (style !== PLAIN && hasOnlyNamedEffects);
  };
  return (codes.match(SGR_FIELD) ?? []).every(isKnown) ? specText([applySgr(PLAIN, codes)]) : undefined;
}

/** `fg:red`, `bg=blue`. */
const PLACED = /^(?<place>fg|bg|foreground|background)[:=](?<color>.+)/;
/** `01;34`, `\e[1;34m`. */
const SGR_CODES = /^(?:\\(?:e|033|x1b)\[)?(?<codes>\d*;[\d;]*)m?$/;
/** `colour208`, `ansi256(208)`. */
const PALETTE_INDEX = /^(?:colou?r|ansi256|ansi)\(?(?<index>\d+)\)?$/;
/** One of our own prefixes, before a word that may be another tool's: `bright-purple`. */
const PREFIXED = /^(?<prefix>on\s+|(?:on|bg|bright|light)[-_]?)(?<rest>.*)/s;

/** Our spelling of another tool's word, which is in lower case. */
function translate(word: string): string | undefined {
  // `red.bold`, as in a chain of chalk's.
  if (/^\w+(?:\.[a-z]\w*)+$/.test(word)) return word.replaceAll(".", " ");
  const { place, color } = PLACED.exec(word)?.groups ?? {};
  if (color) return (place!.startsWith("b") ? "on " : "") + (translate(color) ?? color);
  const codes = SGR_CODES.exec(word)?.groups!.codes;
  if (codes) return itemOfCodes(codes);
  const known = PALETTE_INDEX.exec(word)?.groups!.index ?? SYNONYMS.get(word.replace(/[-_]/, ""));
  if (known) return known;
  const { prefix, rest } = PREFIXED.exec(word)?.groups ?? {};
  const ours = rest && translate(rest);
  if (ours) return prefix + ours;
  return word.startsWith("ansi") ? word.slice("ansi".length) : undefined;
}

/**
 * Gives a function that improves a spec's faults. If a wrong word is a name of the theme without its `$`, the hint is
 * that name. If it is another tool's word, the hint is our spelling.
 */
export function withOurWord(spec: string, isName?: (reference: string) => boolean): (fault: Fault) => Fault {
  let fragments: Fragment[] | undefined;
  let next = 0;
  return (fault) => {
    if (fault.offset === undefined || !["syntax", "unknown_code"].includes(fault.code)) return fault;
    fragments ??= fragmentsOf(spec);
    // Faults come in order, so the search goes on from the last one's word.
    while (next + 1 < fragments.length && fragments[next + 1]!.start <= fault.offset) next++;
    const { text = "", start } = fragments[next] ?? {};
    if (text.length > MAX_FOREIGN_WORD_LENGTH) return fault;
    const unknown = { code: fault.code, title: `Unknown name: ${excerpt(text)}`, offset: start };
    const [, place = "", word] = /^((?:on|under)\s+)?(.*)/s.exec(text)!;
    if (isName?.(`$${word}`)) return { ...unknown, hint: `${place}$${word}` };
    const hint = translate(text.toLowerCase());
    return !hint || validate(hint).length > 0 ? fault : { ...unknown, hint };
  };
}
