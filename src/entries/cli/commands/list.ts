import {
  BRIGHT_FORMS,
  COLOR_ALIASES,
  COLORS,
  EFFECTS,
  names,
  PALETTE,
  toLab,
  type ColFunction,
} from "../../../core/index.js";
import { defineCommand, UsageError } from "../command.js";
import { print } from "../output.js";

const NAME_COLUMNS = 19;

/** A name in its own style, after its letter. */
function sample(col: ColFunction, name: string, letter = ""): string {
  return `  ${letter.padEnd(3)}${col(name).fmt(name)}${" ".repeat(NAME_COLUMNS - name.length)}`;
}

function colorRows(col: ColFunction): string[] {
  return names.colors.map((name, index) => {
    const letter = COLORS[index]?.letter;
    const aliases = Object.entries(COLOR_ALIASES).flatMap(([alias, target]) => (target === name ? [alias] : []));
    return sample(col, name, letter) + sample(col, `on_${name}`, letter && `o${letter}`) + aliases.join(" ");
  });
}

function paletteRows(col: ColFunction): string[] {
  const swatch = (index: number): string => {
    const ink = toLab(PALETTE + index)[0] > 0.6 ? "black" : "bright_white";
    return col(` ${String(index).padStart(3)} `).fmt(`${ink} on ${index}`);
  };
  const row = (first: number, length: number): string =>
    `  ${Array.from({ length }, (_, i) => swatch(first + i)).join("")}`;
  return [row(0, 8), row(8, 8), ...Array.from({ length: 20 }, (_, i) => row(16 + i * 12, 12))];
}

export const list = defineCommand({
  name: "list",
  usage: { "": "show every name, letter and palette colour" },
  options: {},
  examples: ["colfmt list --color=always | less -R"],
  run({ operands, col }) {
    if (operands.length > 0) throw new UsageError("list takes no arguments");
    const lines = [
      `Colours and backgrounds (bright_red is also ${BRIGHT_FORMS.slice(1).join(", ").replaceAll("*", "red")})`,
      ...colorRows(col),
      "",
      "Styles",
      ...EFFECTS.map(({ name, letter, aliases }) => sample(col, name, letter) + aliases.join(" ")),
      "",
      "Palette (208, on 208, under 208)",
      ...paletteRows(col),
    ];
    return print(lines.map((line) => `${line.trimEnd()}\n`).join(""));
  },
});
