// Text such as `⚠` is no spec. In an entry that some line format uses as a piece, it is a line format.
import { pieceReferences } from "../../line/index.js";
import { DEFS, isSpecText, type Group, type Leaf, type Member } from "../members.js";

/** The `$names` that these leaves and formats use as pieces. */
export function piecesUsedBy(leaves: Iterable<Leaf>, formats: readonly string[] = []): Set<string> {
  const texts = Array.from(leaves, (leaf) => (leaf.kind === "line" ? leaf.part.spec : ""));
  return new Set([...texts, ...formats].flatMap(pieceReferences));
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
  const lines = new Map<Member, Leaf>();
  for (const leaf of used.size > 0 ? leaves : []) {
    const isPlainText =
      leaf.kind === "spec" && !leaf.fallback && isUsedAsPiece(leaf.path, used) && !isSpecText(leaf.part.spec);
    if (isPlainText) lines.set(leaf, { ...leaf, kind: "line" });
  }
  function rebuilt(group: Group): Group {
    const members = Array.from(group.members, ([key, member]) => {
      return [key, member.kind === "group" ? rebuilt(member) : (lines.get(member) ?? member)] as const;
    });
    return { ...group, members: new Map(members) };
  }
  return [lines.size > 0 ? rebuilt(root) : root, leaves.map((leaf) => lines.get(leaf) ?? leaf)];
}
