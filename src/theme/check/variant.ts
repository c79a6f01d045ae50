// Runs every check on one variant of a theme.
import type { Style } from "../../core/index.js";
import type { FilterSettings } from "../../record/index.js";
import type { Base, Draft, DraftOptions } from "../draft.js";
import { piecesUsedBy, withPlainText } from "../layers/plain-text.js";
import type { Laid } from "../layers/stack.js";
import { DEFS, EMPTY_GROUP, formatsAmong, leavesOf, type Group, type Leaf } from "../members.js";
import { checkPieceFields, fieldRule, knownFields } from "./fields.js";
import { FormatChecker, type FormatChecking } from "./formats.js";
import { logScope, withLogNames } from "./log-scope.js";
import { themeScope, type StyleScope } from "./scope.js";
import { Resolver } from "./styles.js";
import { checkTables } from "./tables.js";

/** Under `log`, a name that the theme lacks may be a log's. That holds for the user's own pieces too, if a log may use them. */
function scopesFor(root: Group, scope: StyleScope, shownIn: DraftOptions["shownIn"]): (path: string) => StyleScope {
  const prefixes = root.members.get("log")?.kind === "group" ? ["log.", `${DEFS}.`] : [];
  let widened: StyleScope | undefined;
  return (path) => {
    if (shownIn === "log") return (widened ??= logScope(scope));
    return shownIn === "table" || prefixes.some((prefix) => path.startsWith(prefix))
      ? (widened ??= withLogNames(scope))
      : scope;
  };
}

export function checkVariant(laid: Laid, base: Base, settings: FilterSettings, options: DraftOptions): Draft {
  const { report } = base;
  const written = [...new Set([...leavesOf(laid.root ?? EMPTY_GROUP), ...laid.overrides])];
  const [root, leaves] = withPlainText(laid.root ?? EMPTY_GROUP, written, piecesUsedBy(written, options.formats));

  const resolver = new Resolver(root, report);
  for (const leaf of leaves) resolver.resolve(leaf);
  // Line formats come last, since they refer to styles and no style refers to them.
  const checking: FormatChecking = {
    settings,
    report: (fault, leaf) => report.add(fault, leaf.part),
    scopeFor: scopesFor(root, themeScope(root, resolver, report), options.shownIn),
  };
  const fieldsOf = knownFields(base, new Set(leaves), checking);
  const ruleFor: FormatChecking["ruleFor"] = (leaf) => {
    const known = leaf.fallback && fieldsOf(leaf);
    return known && fieldRule(known, report);
  };
  const lines = new FormatChecker(root, { ...checking, ruleFor });
  for (const leaf of formatsAmong(leaves)) lines.check(leaf);

  const itemsOf = (leaf: Leaf): readonly Style[] => resolver.resolve(leaf);
  const draft = { ...base, root, settings, leaves, itemsOf, lines, fieldsOf };
  if (base.defaults) checkPieceFields(draft);
  checkTables(draft);
  return draft;
}
