// The intended differences of themes. `without` takes a difference's cause out of a case.
import { withTexts } from "./intended-tables.js";

const THEMES = ["themes", "colfmt --theme"];
const layers = (...trees) => ({ layers: trees.map((tree) => ({ as: "overrides", tree })) });

/** A cause that lies in a case's texts. It never excuses a refusal. */
const replacing =
  (pattern, replacement) =>
  (input, { now }) =>
    "refusal" in now ? input : withTexts(input, (text) => text.replace(pattern, replacement));

export const INTENDED_THEMES = [
  {
    reason: "A valid section or table is read as one. It was a group, whose members a program can still reach.",
    kinds: THEMES,
    example: layers({ a: "red", $dark: { a: "blue" } }),
    without: replacing(/\$(light|dark|ascii|table)\b/g, "old$1"),
  },
  {
    reason: "A dotted key overrides the path that it spells in an earlier layer. The two used to disagree.",
    kinds: THEMES,
    example: layers({ a: { b: "red" } }, { "a.b": "blue" }),
    without: replacing(/^(a|log)\.(b|ok)$/, "$1_$2"),
  },
  {
    reason:
      "A reference reaches a bound that a later layer has replaced. As a piece it was empty, and as a style a fault.",
    kinds: THEMES,
    example: layers({ g: { "0+": "{a}" }, b: "{$g.0+}" }, { g: { "9+": "{b}" } }),
    without: (input, outcomes) =>
      /\$[\w.$ ]*\.\d+\+/.test(JSON.stringify({ ...input, records: [] }))
        ? replacing(/(\d+)\+/g, "from$1")(input, outcomes)
        : input,
  },
  {
    reason: "The options variable, fields and locale were ignored before they existed.",
    kinds: ["themes"],
    example: { options: { locale: "C" } },
    without(input, { release, now: { refusal = "" } }) {
      if (release.name === "57610ac") delete input.variable;
      if (/^\w+ locale/.test(refusal)) delete input.options.locale;
      if (refusal.startsWith("The option fields") && ["57610ac", "4d084ce"].includes(release.name))
        delete input.options.fields;
      return input;
    },
  },
  {
    reason: "A theme's line formats differ as others do: in bidi isolates, `*` in `omit`, and links with a line break.",
    kinds: THEMES,
    example: { ...layers({ a: "{...|omit(*.id)}" }), records: [{ req: { id: 7 } }] },
    without: replacing(/[\u202a-\u202e\u2066-\u2069\n]|(?<=omit\([^)]*)\*/g, "x"),
  },
];
