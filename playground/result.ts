// Shows a result as a light and a dark terminal would, or else its faults.
import { createCol, ColError, type ColFunction, type Level, type Scheme } from "colfmt";
import { toHtml } from "colfmt/html";
import { byId, element } from "./dom.js";

// Terminal themes tune the named colours to their background, and so do these.
// prettier-ignore
export const PALETTES: Record<Scheme, readonly string[]> = {
  light: [
    "#24292f", "#cf222e", "#116329", "#8a6100", "#0550ae", "#8250df", "#1b7c83", "#afb8c1",
    "#57606a", "#f0454f", "#1a9f47", "#b58400", "#218bff", "#a475f9", "#3192aa", "#ffffff", "#24292f", "#ffffff",
  ],
  dark: [
    "#000000", "#f2686f", "#8fcf78", "#e8c46a", "#6ca6f5", "#c792ea", "#5cc4d1", "#d5d9e0",
    "#8690a0", "#ff9197", "#b2eb9d", "#ffe08f", "#9cc5ff", "#e0b6ff", "#8ee3ee", "#ffffff", "#d5d9e0", "#1b1e24",
  ],
};

function terminal(scheme: Scheme, write: (col: ColFunction) => string): HTMLElement {
  const palette = PALETTES[scheme];
  const col = createCol({ level: Number(byId("level").value) as Level, scheme });
  // toHtml escapes all text. It keeps a terminal's links, which a shared address must not be able to plant.
  const screen = element("pre", { className: scheme, tabIndex: 0, innerHTML: toHtml(write(col), { palette }) || " " });
  for (const link of screen.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  Object.assign(screen.style, { color: palette.at(-2), background: palette.at(-1) });
  return element("div", {}, `On a ${scheme} background`, screen);
}

/** While there are faults, the last good result stays, dimmed, so that the page does not jump at each key. */
export function showResult(
  part: "spec" | "theme",
  faults: readonly string[],
  write: (col: ColFunction) => string,
): void {
  const result = byId(`${part}-result`);
  let messages = faults;
  try {
    if (faults.length === 0) result.replaceChildren(terminal("light", write), terminal("dark", write));
  } catch (error) {
    if (!(error instanceof ColError)) throw error;
    messages = [error.message];
  }
  byId(`${part}-faults`).textContent = messages.join("\n\n");
  result.classList.toggle("stale", messages.length > 0);
}
