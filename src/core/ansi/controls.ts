// The kinds of sequence that are neither a style nor a link, and what each feature does with each kind.
import type { Sequence } from "./escapes.js";

/**
 * What happens to each kind of control in three places.
 *
 * - `inValue`: in a value that gets a style. It is kept `inside` that style or `outside` it, or is `dropped`.
 * - `inCell`: in a table's cell or a status line, where data must not move the cursor. It is `shown` as text or `dropped`.
 * - `onScreen`: in `flatten`, HTML and SVG. It is `played` as a terminal would play it, or `dropped`.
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

/** Whether a sequence is one that tools write beside an SGR: `ESC[K` after one, or `ESC(B` or SI on either side. */
function isTail({ name, parameters }: Sequence, followsSgr: boolean, precedesSgr: () => boolean): boolean {
  if (name === "(B" || name === "\x0f") return followsSgr || precedesSgr();
  return followsSgr && name === "[K" && !Number(parameters);
}

export function kindOf(sequence: Sequence, followsSgr: boolean, precedesSgr: () => boolean): ControlKind {
  const { name } = sequence;
  if (name === "") return "broken";
  if (isTail(sequence, followsSgr, precedesSgr)) return "tail";
  if (SAVE.test(name) || RESTORE.test(name)) return "bookmark";
  return MOTION.test(name) ? "motion" : "other";
}
