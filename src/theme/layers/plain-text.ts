// Text such as `⚠` is no spec. In an entry that some line format uses as a piece, it is a line format.
import { pieceTokens, referenceOf } from "../../line/index.js";
import { DEFS, formatsAmong, isSpecText, withLeaves, type Group, type Leaf } from "../members.js";

/** The `$names` that these leaves and formats use as pieces. */
export function piecesUsedBy(leaves: Iterable<Leaf>, formats: readonly string[] = []): Set<string> {
  const texts = formatsAmong(leaves).map(({ part }) => part.spec);
  return new Set([...texts, ...formats].flatMap(pieceTokens).map(({ text }) => referenceOf(text).reference));
}

/** Whether one of the `$names` is that of the entry at a path, or of its group. */
export function isUsedAsPiece(path: string, used: ReadonlySet<string>): boolean {
  const paths = path.startsWith(`${DEFS}.`) ? [path, path.slice(DEFS.length + 1)] : [path];
  // A member's own name may hold a dot, as `0.5+` does.
  const groupsOf = (name: string): string[] => [name.replace(/\.[^.]*$/, ""), name.replace(/\.-?\d+\.\d+\+$/, "")];
  return paths.some((name) => [name, ...groupsOf(name)].some((each) => used.has(`$${each}`)));
}

/** The theme and its leaves, with a line format in place of each plain text that is used as a piece. */
export function withPlainText(root: Group, leaves: readonly Leaf[], used: ReadonlySet<string>): [Group, Leaf[]] {
  if (used.size === 0) return [root, [...leaves]];
  const known = new Map<Leaf, Leaf>();
  function converted(leaf: Leaf): Leaf {
    if (!known.has(leaf)) {
      const earlier = leaf.earlier && converted(leaf.earlier);
      const isPlainText =
        leaf.kind === "spec" && !leaf.fallback && isUsedAsPiece(leaf.path, used) && !isSpecText(leaf.part.spec);
      const same = earlier === leaf.earlier ? leaf : { ...leaf, earlier };
      known.set(leaf, isPlainText ? { ...leaf, earlier, kind: "line" } : same);
    }
    return known.get(leaf)!;
  }
  return [withLeaves(root, converted), leaves.map(converted)];
}
