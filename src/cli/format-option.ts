import { chosenFormat, type CompiledFormat } from "../line/index.js";
import { bareLogScope } from "../theme/index.js";
import type { Specs } from "./specs.js";

/** The line format that a word on the command line is, or that it names in the theme. */
export function formatOf(word: string, { lines, scope = bareLogScope() }: Specs): CompiledFormat {
  return chosenFormat(word, { lines, scope }).line;
}
