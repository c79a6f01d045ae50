import {
  BRIGHT_FORMS,
  COLOR_ALIASES,
  COLORS,
  EFFECTS,
  isLightColor,
  names,
  PALETTE,
  toLab,
  type ColFunction,
} from "../../core/index.js";
import { defineCommand, UsageError } from "../command.js";
import { print } from "../io/output.js";

const NAME_COLUMNS = 19;

/** A name in an item's style, after its letter. */
function sample(col: ColFunction, name: string, item: string, letter = ""): string {
  return `  ${letter.padEnd(3)}${col(name).fmt(item)}${" ".repeat(NAME_COLUMNS - name.length)}`;
}

function inkOn(index: number): string {
  return isLightColor(PALETTE + index) ? "black" : "bright_white";
}

/** A colour as text and as a background. One that could vanish on the terminal's own colours gets a contrasting one. */
function colorSamples(col: ColFunction, name: string, index: number): string {
  const letter = COLORS[index]?.letter;
  const [lightness] = toLab(PALETTE + index);
  const isBlackOrWhite = /^black|white/.test(name);
  const isLikeBackground = col.scheme === "dark" ? lightness < 0.5 : lightness > 0.65;
  const isLikeText = isLightColor(PALETTE + index) === (col.scheme === "dark");
  const contrast = (isNeeded: boolean, place: string): string =>
    name !== "default" && (isNeeded || isBlackOrWhite) ? place + inkOn(index) : "";
  return (
    sample(col, name, `${name} ${contrast(isLikeBackground, "on_")}`, letter) +
    sample(col, `on_${name}`, `on_${name} ${contrast(isLikeText, "")}`, letter && `o${letter}`)
  );
}

function colorRows(col: ColFunction): string[] {
  return names.colors.map((name, index) => {
    const aliases = Object.entries(COLOR_ALIASES).flatMap(([alias, target]) => (target === name ? [alias] : []));
    return colorSamples(col, name, index) + aliases.join(" ");
  });
}

function paletteRows(col: ColFunction): string[] {
  const swatch = (index: number): string => col(` ${String(index).padStart(3)} `).fmt(`${inkOn(index)} on ${index}`);
  const row = (first: number, length: number): string =>
    `  ${Array.from({ length }, (_, i) => swatch(first + i)).join("")}`;
  return [row(0, 8), row(8, 8), ...Array.from({ length: 20 }, (_, i) => row(16 + i * 12, 12))];
}

export const list = defineCommand({
  name: "list",
  usage: { "": "show every name, letter and palette colour" },
  options: {},
  examples: ["colfmt list --color=always | less -R"],
  run({ operands, col, host }) {
    if (operands.length > 0) throw new UsageError("list takes no arguments");
    const lines = [
      `Colours and backgrounds (bright_red is also ${BRIGHT_FORMS.slice(1).join(", ").replaceAll("*", "red")})`,
      ...colorRows(col),
      "",
      "Styles",
      ...EFFECTS.map(
        ({ name, letter, aliases }) => sample(col, name, name === "concealed" ? "_" : name, letter) + aliases.join(" "),
      ),
      "",
      "Palette (208, on 208, under 208); also #ff8800 and light-dark(4, 6)",
      ...paletteRows(col),
    ];
    return print(host, lines.map((line) => `${line.trimEnd()}\n`).join(""));
  },
});
