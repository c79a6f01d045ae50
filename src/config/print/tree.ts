// A theme as the entries of one file that needs no layer beneath it.
import { escapeControls, specText } from "../../core/index.js";
import { isLineFormat, pieceTokens, withPieces } from "../../line/index.js";
import {
  asLineFormat,
  byKind,
  currentReferencesOf,
  DEFS,
  formatsAmong,
  isEarlierValue,
  isOwnName,
  isSpecText,
  isUsedAsPiece,
  leavesOf,
  LOCALE,
  piecesUsedBy,
  referencesOf,
  specPartsOf,
  writtenValueOf,
  type ByKind,
  type Draft,
  type FormatLeaf,
  type Group,
  type Leaf,
  type PlainValue,
} from "../../theme/index.js";

export interface PrintedLeaf {
  readonly value: PlainValue;
  readonly comment?: string | undefined;
}

export type PrintedGroup = Map<string, PrintedGroup | PrintedLeaf>;

const REFERENCE = /\$[^\s,()[\]{}|:'"]+/g;

/** The entries of one variant. Values that only the layers beneath had are written out, or go into `$defs`. */
export function treeOf(draft: Draft): PrintedGroup {
  const { root, lines, itemsOf, fieldsOf, settings, defaults } = draft;
  const references = referencesOf(root);
  const current = new Set(currentReferencesOf(root).map(([name]) => name));
  const own = new Set(leavesOf(root));
  const formats = formatsAmong(own).flatMap((leaf) => [...withPieces(lines.check(leaf))]);
  const used = piecesUsedBy(
    [],
    [...new Set(formats)].map(({ format }) => format),
  );
  /** The leaves that must go into `$defs`, by their `$names`. */
  const extra = new Map<string, Leaf>();

  function withEarlierNamed(text: string, leaf: FormatLeaf): string {
    const tokens = pieceTokens(text).filter((token) => lines.isOwnName(leaf, token.text));
    if (tokens.length === 0 || lines.check(leaf).fields.includes(tokens[0]!.text)) return text;
    const name = unusedName(leaf.earlier!);
    return tokens.reduceRight(
      (left, { start, text }) => left.slice(0, start) + name + left.slice(start + text.length),
      text,
    );
  }

  function unusedName(leaf: Leaf): string {
    let count = extra.size + 1;
    while (references.has(`$earlier${count}`) || extra.has(`$earlier${count}`)) count++;
    extra.set(`$earlier${count}`, leaf);
    return `$earlier${count}`;
  }

  function formatText(leaf: FormatLeaf): string {
    if (!leaf.earlier) return leaf.part.spec;
    const { parts } = lines.check(leaf);
    const texts = parts.map((part) =>
      isEarlierValue(part, leaf, draft) ? formatText(leaf.earlier as FormatLeaf) : withEarlierNamed(part.written, leaf),
    );
    return texts.join("");
  }

  function line(leaf: FormatLeaf): PrintedLeaf {
    const text = formatText(leaf);
    const isPiece = isUsedAsPiece(leaf.path, used);
    // Plain text that no format uses would be taken for a wrong spec.
    const mayBePlain = isPiece && text === leaf.part.spec && !isSpecText(text) && own.has(leaf);
    const { fields, hasRest } = lines.check(leaf);
    const { names, allowsAny } = fieldsOf(leaf) ?? { names: fields, allowsAny: hasRest };
    // The fields of a line are not repeated over each of its icons.
    const listed = isPiece && fields.length === 0 ? "" : [...names, ...(allowsAny ? ["and any other"] : [])].join(", ");
    return {
      value: isLineFormat(text) || mayBePlain ? text : asLineFormat(text),
      comment: listed && `Fields: ${escapeControls(listed)}`,
    };
  }

  function style(leaf: Leaf): PrintedLeaf {
    const names = specPartsOf(leaf).flatMap(({ spec }) => spec.match(REFERENCE) ?? []);
    const usesEarlier = names.some((name) => isOwnName(leaf, references.get(name)));
    return { value: usesEarlier ? specText(itemsOf(leaf)) : writtenValueOf(leaf) };
  }

  const ofKind: ByKind<PrintedLeaf> = {
    line,
    spec: style,
    words: style,
    option: ({ value }) => ({ value }),
    faulty: style,
  };

  function printed(leaf: Leaf): PrintedLeaf {
    const entry = byKind(leaf, ofKind);
    for (const name of String(entry.value).match(REFERENCE) ?? []) {
      const dropped = current.has(name) ? undefined : references.get(name);
      if (dropped && dropped.kind !== "group") extra.set(name, dropped);
    }
    return entry;
  }

  const groupOf = ({ members }: Group): PrintedGroup =>
    new Map(Array.from(members, ([key, member]) => [key, member.kind === "group" ? groupOf(member) : printed(member)]));

  const tree = groupOf(root);
  // A loop over a map also visits what is added meanwhile.
  for (const [name, leaf] of extra) {
    const defs = tree.get(DEFS);
    tree.set(
      DEFS,
      (defs instanceof Map ? defs : (new Map() as PrintedGroup)).set(name.slice(1), { value: printed(leaf).value }),
    );
  }
  if (!settings.locale || defaults?.members.has(LOCALE)) return tree;
  tree.delete(LOCALE);
  return new Map([[LOCALE, { value: settings.locale }], ...tree]);
}
