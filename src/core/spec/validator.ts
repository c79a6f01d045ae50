// Turns the grammar's words into styles, and reports each fault on the way.
import { excerpt, withThousands, limitFault, type Fault } from "../errors/error.js";
import { hexColor, lightDark, PALETTE, rgbColor, type Color } from "../style/color.js";
import { addWord, attributesOf, PLAIN, styleOf, type Style } from "../style/style.js";
import { PLACE_NAMES } from "../style/vocabulary.js";
import { diagnose, rangeFault } from "./diagnose.js";
import type { Token } from "./lexer.js";
import { readings, type Word } from "./parser.js";

export const MAX_SPEC_LENGTH = 65_536;

export interface Validation {
  readonly report: (fault: Fault) => void;
  /** The style that a `$reference` stands for. Only a theme has references. */
  readonly resolve?: ((reference: Token, needsColor: boolean) => Style) | undefined;
}

function styleOfReference(token: Token, needsColor: boolean, { report, resolve }: Validation): Style {
  if (resolve) return resolve(token, needsColor);
  report({ code: "syntax", title: `Reference outside a theme: ${excerpt(token.text)}`, offset: token.start });
  return PLAIN;
}

function byteOf(token: Token, subject: string, { report }: Validation): number | undefined {
  const value = Number(token.text);
  if (value <= 255) return value;
  report(rangeFault(subject, token));
  return undefined;
}

/** Gives `undefined` if the colour has a fault, which is then reported. */
function colorOf(token: Token, validation: Validation): Color | undefined {
  const { kind, text, inner = [] } = token;
  if (kind === "colorName") return token.color;
  if (kind === "reference") return styleOfReference(token, true, validation).color;
  if (kind === "hex") return hexColor(text.replace(/#|0x/i, ""));
  if (kind === "lightDark") {
    const [light, dark] = inner.map((side) => colorOf(side, validation));
    return light === undefined || dark === undefined ? undefined : lightDark(light, dark);
  }
  if (kind === "rgb") {
    const [red, green, blue] = inner.map((channel) => byteOf(channel, "RGB channel", validation));
    return red === undefined || green === undefined || blue === undefined ? undefined : rgbColor([red, green, blue]);
  }
  const index = byteOf(token, "palette color", validation);
  return index === undefined ? undefined : PALETTE + index;
}

function styleOfWord({ kind, tokens, place }: Word, spec: string, validation: Validation): Style {
  const [first, second, third] = tokens;
  if (kind === "abbreviation") {
    return styleOf({ color: first.color, effects: second?.effect, background: third?.color });
  }
  if (kind === "style") return styleOf({ effects: first.effect });
  if (kind === "mistake") {
    validation.report(diagnose(first, spec));
    return PLAIN;
  }
  if (first.kind === "reference" && !place) return styleOfReference(first, false, validation);
  return styleOf({ [place ?? "color"]: colorOf(first, validation) });
}

function conflictFault(item: Style, word: Style, offset: number): Fault | undefined {
  const place = PLACE_NAMES.find((at) => item[at] !== undefined && word[at] !== undefined && item[at] !== word[at]);
  if (!place) return undefined;
  const [earlier, later] = [item, word].map((style) => attributesOf({ ...PLAIN, [place]: style[place] })[0]);
  const hint = place === "color" && item.background === undefined ? `${earlier} on ${later}` : later;
  return { code: "conflict", title: `Two colors for one place: ${earlier} and ${later}`, offset, hint };
}

function styleOfItem(words: readonly Word[], spec: string, validation: Validation): Style {
  let item = PLAIN;
  // Words may override what a reference brought, so only those spelled out can conflict.
  let spelledOut = PLAIN;
  for (const word of words) {
    const style = styleOfWord(word, spec, validation);
    item = addWord(item, style);
    if (word.tokens[0].kind === "reference" && !word.place) continue;
    const conflict = conflictFault(spelledOut, style, word.start);
    if (conflict) validation.report(conflict);
    else spelledOut = addWord(spelledOut, style);
  }
  return item;
}

/** One style for each item of a spec; none for a spec past the limit. */
export function validateSpec(spec: string, validation: Validation): Style[] {
  if (spec.length <= MAX_SPEC_LENGTH) return readings(spec)[0]!.map((words) => styleOfItem(words, spec, validation));
  validation.report(limitFault(`Spec too long: ${spec.length} characters`, withThousands(MAX_SPEC_LENGTH)));
  return [];
}
