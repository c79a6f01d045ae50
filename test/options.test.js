import { describeTypes } from "./support/compiler.js";

const PRELUDE = [
  'import { createCol } from "colfmt";',
  'import { loadTheme } from "colfmt/config";',
  'import { gradient, highlighter, rainbow } from "colfmt/highlight";',
  'import { toHtml, toSvg } from "colfmt/html";',
  'import { fields, lineFormat, pad, table, truncate, wrap } from "colfmt/layout";',
  'import { detectScheme, flatten, link, surround, tint } from "colfmt/terminal";',
  'import { checkTheme, defineTheme, themeSchema } from "colfmt/theme";',
  "type Unset<Options> = Record<keyof Options & string, undefined>;",
].join(" ");

/** Each function that has options, and their place among its parameters. */
// prettier-ignore
const OPTIONS_AT = {
  createCol: 0, detectScheme: 0,
  defineTheme: 1, flatten: 1, highlighter: 1, lineFormat: 1, loadTheme: 1, themeSchema: 1, toHtml: 1, toSvg: 1,
  checkTheme: 2, fields: 2, gradient: 2, link: 2, pad: 2, rainbow: 2, table: 2, tint: 2, truncate: 2, wrap: 2,
  surround: 3,
};

const allUnset = ([name, index]) => [
  `{ /* ${name} */ type Options = Extract<Parameters<typeof ${name}>[${index}], object>; const _: Options = {} as Unset<Options>; }`,
];

describeTypes(
  "options that are undefined, under exactOptionalPropertyTypes:",
  PRELUDE,
  [
    ...Object.entries(OPTIONS_AT).map(allUnset),
    ['{ const _: string[] = ["a"].map(flatten); }'],
    [
      "table([{ a: 1 }], { columns: { a: { label: undefined, style: undefined, styleBy: undefined, format: undefined, align: undefined, overflow: undefined, width: undefined } } });",
    ],
    ["{ type Options = { width?: number }; const _: Options = {} as Unset<Options>; }", "exactOptionalPropertyTypes"],
  ],
  { exactOptionalPropertyTypes: true },
);
