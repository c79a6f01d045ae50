// Hands a field's item to the spec grammar, and lets a record's values pick members of a theme's groups.
import {
  compileStyles,
  Memo,
  PLAIN,
  styleOf,
  validateSpec,
  type CompiledSpec,
  type Fault,
  type Fragment,
  type Style,
} from "../../core/index.js";
import { pickerOf } from "../../record/index.js";
import { styleIn, type FormatContext, type Scope, type StyleGroup } from "./context.js";
import { fieldReader } from "../field-reader.js";
import { referenceOf } from "../syntax/lexer.js";
import { nothingToPickByFault, nothingToPickFault } from "./references.js";
import type { FormatItem } from "../parts.js";

/** Stands in for a member while an item is checked, so that `on $group` has a colour. */
const ANY_MEMBER = styleOf({ color: 0 });

interface GroupPick {
  readonly field: string;
  readonly choices: readonly string[];
  /** The index in `members` that a record picks, or -1. */
  readonly indexFor: (record: object) => number;
  readonly members: readonly Style[];
}

/** A large group may be used many times over, so what is derived from it is kept. */
const PICKINGS = new WeakMap<
  StyleGroup,
  Pick<GroupPick, "choices" | "members"> & { pick: (value: unknown) => number }
>();

function groupPick(field: string, group: StyleGroup): GroupPick {
  if (!PICKINGS.has(group)) {
    const choices = [...group.keys()];
    PICKINGS.set(group, { choices, members: [...group.values()], pick: pickerOf(choices) });
  }
  const { choices, members, pick } = PICKINGS.get(group)!;
  const read = fieldReader(field);
  return { field, choices, members, indexFor: (record) => pick(read(record)) };
}

function hasName(scope: Scope | undefined, reference: string): boolean {
  return scope !== undefined && (scope.groupNamed(reference) ?? styleIn(scope, reference)) !== undefined;
}

/** `ownField` is the name of the field that the item styles, if it has one. */
export function checkItem(item: Fragment, ownField: string | undefined, context: FormatContext): FormatItem {
  const { scope, reworder } = context;
  const reword = reworder?.(item.text) ?? ((fault) => fault);
  const report = (fault: Fault): void => {
    // A word that is no style may be a name of the theme's that lacks its `$`.
    const word = `$${/^[\w.-]*/.exec(item.text.slice(fault.offset))![0]}`;
    const reworded = fault.code === "unknown_code" && hasName(scope, word) ? { ...fault, hint: word } : reword(fault);
    context.report({ ...reworded, offset: item.start + (reworded.offset ?? 0) });
  };
  /** What each reference stands for, by its offset in the item. */
  const styles = new Map<number, Style>();
  const picks = new Map<number, GroupPick>();

  function resolve(within: Scope, { text, start }: Fragment, needsColor: boolean): Style {
    const { reference: name, field } = referenceOf(text);
    const reportHere = (fault: Fault): void => context.report({ ...fault, offset: item.start + start });
    const group = within.groupNamed(name);
    const picker = field ?? ownField;
    if (group && picker !== undefined) {
      if (field) context.useField({ text: field, start: item.start + start + name.length + 1 });
      picks.set(start, groupPick(picker, group));
      return ANY_MEMBER;
    }
    if (group) {
      reportHere(nothingToPickByFault(name));
      return PLAIN;
    }
    const style = within.styleNamed(name, needsColor, reportHere);
    if (field && style !== PLAIN) reportHere(nothingToPickFault(name));
    styles.set(start, style);
    return style;
  }

  const checked = validateSpec(item.text, { report, resolve: scope && ((...found) => resolve(scope, ...found)) });
  if (picks.size === 0) {
    const fixed = compileStyles(checked);
    return { fixed, pickers: [], specFor: () => fixed };
  }

  /** The item once more, with the member that `indexOf` gives for each group. Its faults are reported already. */
  function compilePicked(indexOf: (pick: GroupPick) => number): CompiledSpec {
    const picked = ({ start }: Fragment): Style => {
      const pick = picks.get(start);
      return (pick ? pick.members[indexOf(pick)] : styles.get(start)) ?? PLAIN;
    };
    return compileStyles(validateSpec(item.text, { report() {}, resolve: picked }));
  }

  const pickers = [...picks.values()];
  const known = new Memo<number | string, CompiledSpec>();
  function specFor(record: object): CompiledSpec {
    const indexOf = (pick: GroupPick): number => pick.indexFor(record);
    const key = pickers.length === 1 ? indexOf(pickers[0]!) : pickers.map(indexOf).join();
    return known.get(key) ?? known.keep(key, compilePicked(indexOf), pickers.length);
  }
  return { fixed: compilePicked(() => -1), pickers, specFor };
}
