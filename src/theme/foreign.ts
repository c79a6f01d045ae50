// Other tools' words for styles (tmux, git, Rich, Starship, LS_COLORS), which people bring to a theme.
import {
  applySgr,
  EFFECTS,
  excerpt,
  piecesOf,
  PLAIN,
  specText,
  validate,
  type Fault,
  type Piece,
} from "../core/index.js";

// prettier-ignore
const SYNONYMS = new Map(Object.entries({
  purple: "magenta", orange: "208", dimmed: "dim", italics: "italic", underlined: "underline", blinking: "blink",
  invert: "inverse", inverted: "inverse", reversed: "reverse", standout: "reverse", conceal: "hidden",
  invisible: "hidden", strikeout: "strike", crossedout: "strike", normal: "none", plain: "none", reset: "none",
}));

/** Bounds the work for each fault. */
const MAX_WORD = 64;
const SGR_FIELD = /0*[345]8;0*(?:5;\d+|2;\d+;\d+;\d+)|\d+/g;
const SGR_CLOSER = /^0*(?:|2[2-9]|[345]9|55)$/;

/** The item that SGR codes such as `01;34` spell, or `undefined` if one of them is no style. */
export function itemOfCodes(codes: string): string | undefined {
  const isKnown = (field: string): boolean => {
    const style = applySgr(PLAIN, field);
    return SGR_CLOSER.test(field) || (style !== PLAIN && style.effects < 1 << EFFECTS.length);
  };
  return (codes.match(SGR_FIELD) ?? []).every(isKnown) ? specText([applySgr(PLAIN, codes)]) : undefined;
}

function translate(word: string): string | undefined {
  const [, place, color] = /^(fg|bg|foreground|background)[:=](.+)/.exec(word) ?? [];
  if (color) return (place!.startsWith("b") ? "on " : "") + (translate(color) ?? color);
  const [, codes] = /^(?:\\(?:e|033|x1b)\[)?(\d*;[\d;]*)m?$/.exec(word) ?? [];
  if (codes) return itemOfCodes(codes);
  const [, index] = /^(?:colou?r|ansi256|ansi)\(?(\d+)\)?$/.exec(word) ?? [];
  const [, prefix, name = ""] = /^(on\s+|(?:on|bg|bright|light)[-_]?)?(.*)/s.exec(word)!;
  const placed = prefix && translate(name);
  return index ?? SYNONYMS.get(word.replace(/[-_]/, "")) ?? (placed ? prefix + placed : /^ansi(.+)/.exec(word)?.[1]);
}

/** A function that points a fault in another tool's word at that word, with ours as the hint. */
export function withOurWord(spec: string): (fault: Fault) => Fault {
  let pieces: Piece[] | undefined;
  let next = 0;
  return (fault) => {
    if (fault.offset === undefined || !["syntax", "unknown_code"].includes(fault.code)) return fault;
    // Faults come in order.
    for (pieces ??= piecesOf(spec); next + 1 < pieces.length && pieces[next + 1]!.start <= fault.offset;) next++;
    const { text = "", start } = pieces[next] ?? {};
    const hint = text.length <= MAX_WORD ? translate(text.toLowerCase()) : undefined;
    if (!hint || validate(hint).length > 0) return fault;
    return { code: fault.code, title: `Unknown name: ${excerpt(text)}`, offset: start, hint };
  };
}
