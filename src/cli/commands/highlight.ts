import { defineCommand, THEME_OPTIONS } from "../command.js";

export const HIGHLIGHT_OPTIONS = {
  "ignore-case": { short: "i", help: "match in any letter case" },
  "fixed-strings": { short: "F", help: "patterns are literal text" },
  line: { help: "style each whole line that matches" },
  refresh: { help: "drop the input's own styles" },
  ...THEME_OPTIONS,
} as const;

export const highlight = defineCommand({
  name: "highlight",
  usage: { "[PATTERN SPEC]... [FILE]": "style the matches; with no pattern, a log" },
  details: `A PATTERN is a JavaScript RegExp. Its SPEC has one item, or one for each group.
With none, levels, times, URLs, paths, addresses, keys and numbers are styled.`,
  options: HIGHLIGHT_OPTIONS,
  examples: ["tail -f app.log | colfmt highlight", "colfmt highlight 'ERROR|FATAL' wbor '(\\w+)=(\\S+)' y,rb app.log"],
  async run(invocation) {
    const { highlightInput } = await import("../highlight.js");
    return highlightInput(invocation);
  },
});
