// The kinds of sequence that are neither a style nor a link, and what each feature does with each kind.
import type { Sequence } from "./escapes.js";

/**
 * - `inValue`: kept `inside` the item's style or `outside` it.
 * - `inCell`: of a table, or in a status line, where data must not move the cursor.
 * - `onScreen`: in `flatten`, HTML and SVG.
 */
export const TREATMENT = {
  /** What grep and `tput sgr0` write beside an SGR. Inside the item's style, grep's would paint to the line's end. */
  tail: { inValue: "outside", inCell: "dropped", onScreen: "played" },
  /** A save or a restore of the cursor, which carries the style in force with it. */
  bookmark: { inValue: "outside", inCell: "shown", onScreen: "played" },
  /** Moves, erasures, and switches to and from line drawing. */
  motion: { inValue: "inside", inCell: "shown", onScreen: "played" },
  other: { inValue: "inside", inCell: "shown", onScreen: "dropped" },
  /** The introducer of a sequence that never ends. It would swallow the text after it. */
  broken: { inValue: "dropped", inCell: "shown", onScreen: "dropped" },
} as const;

export type ControlKind = keyof typeof TREATMENT;

export interface Control {
  readonly kind: ControlKind;
  readonly sequence: Sequence;
}

export const SAVE = /^(?:7|\[s|\[\?104[89]h)$/;
export const RESTORE = /^(?:8|\[u|\[\?104[89]l)$/;
// eslint-disable-next-line no-control-regex -- SI is the one such sequence with no ESC
const MOTION = /^(?:[DEMc\x0f]|[()].|\[[@-HJ-MPXa-f`])$/;

/** `follows` and `precedes` say where an SGR stands right beside it. */
export function kindOf({ name, parameters }: Sequence, follows: boolean, precedes: () => boolean): ControlKind {
  const selectsAscii = name === "(B" || name === "\x0f";
  if (selectsAscii ? follows || precedes() : follows && name === "[K" && !Number(parameters)) return "tail";
  if (SAVE.test(name) || RESTORE.test(name)) return "bookmark";
  return MOTION.test(name) ? "motion" : name ? "other" : "broken";
}
