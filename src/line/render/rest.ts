// Writes the other fields: as `key=value` pairs in the line, or as `key: value` on lines of their own.
import { flatCopy, Memo, sanitize, type Brush } from "../../core/index.js";
import {
  CIRCULAR,
  isRecord,
  pairsOf,
  pairText,
  quotedIfNeeded,
  withinControlLimit,
  type Pair,
} from "../../record/index.js";
import { spaces } from "../../text/index.js";
import { isField } from "./other-fields.js";
import { addValue, ANY_WIDTH } from "./padded-value.js";
import type { RecordState } from "./record-state.js";

/** Gives the output so far with some pairs after it. The brushes are a key's and a value's. */
export type PairsWriter = (
  output: string,
  pairs: readonly Pair[],
  brushes: readonly Brush[],
  state: RecordState,
) => string;

const FIRST_INDENT = 4;
const NESTED_INDENT = 2;

/** A log repeats its keys on every line, so each is quoted and styled once. */
function keyPainter(sign: string, spellsOutKeys: boolean): (brush: Brush, key: string, state: RecordState) => string {
  const byBrush = new Memo<Brush, Memo<string, string>>();
  return (brush, key, state) => {
    const known = byBrush.get(brush) ?? byBrush.keep(brush, new Memo());
    const painted = known.get(key);
    if (painted !== undefined) return painted;
    const text = quotedIfNeeded(spellsOutKeys ? sanitize(withinControlLimit(key, state.ellipsis)) : key);
    return known.keep(flatCopy(key), flatCopy(addValue("", text + sign, brush, ANY_WIDTH, state)), key.length);
  };
}

/** `blanks` are those before `{...}` in the format. They show only if a field does. */
export function pairsInLine(blanks: string, spellsOutKeys: boolean): PairsWriter {
  const paintedKey = keyPainter("=", spellsOutKeys);
  return (output, pairs, [keyBrush, valueBrush], state) => {
    const walk = state.walk();
    let line = output;
    let gap = blanks;
    for (const [key, value] of pairs) {
      line += gap + paintedKey(keyBrush!, state.textAfter(line, key), state);
      line = addValue(line, state.textAfter(line, pairText(value, walk)), valueBrush!, ANY_WIDTH, state);
      if (walk.isCut || line.length > state.limit) break;
      gap = " ";
    }
    return line;
  };
}

export function pairsOnOwnLines(spellsOutKeys: boolean): PairsWriter {
  const paintedKey = keyPainter(":", spellsOutKeys);
  return (output, pairs, [keyBrush, valueBrush], state) => {
    const walk = state.walk();
    let lines = output;

    function addRow(row: string): void {
      lines += lines === "" && !state.followsText ? row : `\n${row}`;
    }

    /** A record that says how it is written as JSON may leave out a secret, so its members are not listed. */
    function membersOf(value: unknown): Pair[] {
      return isRecord(value) && !("toJSON" in value)
        ? pairsOf(value, walk).filter(([, member]) => isField(member))
        : [];
    }

    function valueText(value: unknown): string {
      // The value ends with its line, so a blank in it needs no quotes.
      return typeof value === "string" && value.trim() !== "" ? value : pairText(value, walk);
    }

    function addPair([key, value]: Pair, indent: number): void {
      if (walk.isCut || lines.length > state.limit) return;
      const head = spaces(indent) + paintedKey(keyBrush!, state.textAfter(lines, key), state);
      const members = walk.isInside(value) ? CIRCULAR : walk.attempt(() => membersOf(value));
      if (typeof members === "string" || members.length === 0) {
        const text = state.textAfter(lines, typeof members === "string" ? members : valueText(value));
        return addRow(addValue(`${head} `, text, valueBrush!, ANY_WIDTH, state));
      }
      addRow(head);
      const ellipsis = walk.into(value as object, members, (member) => addPair(member, indent + NESTED_INDENT)).at(-1);
      if (ellipsis) addRow(spaces(indent + NESTED_INDENT) + ellipsis);
    }

    for (const pair of pairs) addPair(pair, FIRST_INDENT);
    return lines;
  };
}
