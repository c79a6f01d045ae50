// Holds docs/limits.md to the constants in the source.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { ROOT } from "./support/command.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** For each constant, the words of each line of the page that states it. */
const STATED = {
  MAX_SPEC_LENGTH: ["A spec or a line format", "with its pieces written out"],
  MAX_FIELD_COLUMNS: ["A width in a line format", "`gap` or `indent`"],
  MAX_FORMAT_DEPTH: ["Nested sections and groups", "Nested pieces"],
  MAX_NUMBER_DECIMALS: ["Decimals of a number filter"],
  MAX_LINE_LENGTH: ["The whole line", "| A line  "],
  MAX_VALUE_DEPTH: ["Nesting of a value", "| A record  "],
  MAX_FIELD_MEMBERS: ["Members of a field"],
  MAX_VALUE_CONTROLS: ["other controls in a value"],
  MAX_SUMMED_DIGITS: ["`sum` gives"],
  MAX_FREE_INDENT_COLUMNS: ["The indents of a value"],
  MAX_THEME_BYTES: ["A layer of text"],
  MAX_INNER_LAYERS: ["Files, presets and sections"],
  MAX_SMALL_HEAP_VALUES: ["Values in a YAML or TOML file"],
  MAX_THEME_DEPTH: ["Nested groups"],
  MAX_THEME_LENGTH: ["Dotted names and specs"],
  MAX_EXPANDED_NAMES: ["Fields that pieces bring"],
  MAX_MERGED_ENTRIES: ["YAML merge keys"],
  MAX_LISTED_FAULTS: ["A `ThemeError` lists"],
  MAX_LINE_BYTES: ["A line that the command reads"],
  MAX_STYLED_LINE_LENGTH: ["with the styles that the command adds"],
  MAX_LINE_MATCHES: ["Styled matches in one line"],
  MAX_LONG_LINE_MATCHES: ["The same in a line of over"],
  MAX_REPEATED_LINK_LENGTH: ["These repeats may take"],
  MAX_TABLE_CELLS: ["Cells of a table"],
  MAX_TABLE_TEXT_BYTES: ["The text of all cells"],
  MAX_ROW_UNITS: ["| One row"],
  MAX_PADDED_CELLS: ["A padded result"],
  MAX_CELL_MEMBERS: ["Members of a nested value"],
  MAX_DATA_BYTES: ["| A file"],
  MAX_TABLE_COLUMNS: ["Columns of a table"],
  MAX_ROW_CELLS: ["Cells in one row"],
  MAX_ROW_ESCAPES: ["Escape sequences in one row"],
  MAX_COLUMN_KEYS: ["Different keys among"],
  MAX_JSON_KEYS: ["Keys of one nested JSON object"],
  MAX_JSON_VALUES: ["Values that are unpacked", "| A record  "],
  MAX_JSON_OBJECTS: ["Values that are unpacked", "| A record  "],
  MAX_HELD_VALUES: ["Values that `--sort`"],
  MAX_PRINTED_AREA: ["The printed table"],
  MAX_LISTED_RECORD_LINES: ["A record in a list"],
  MAX_LISTED_RECORD_LENGTH: ["A record in a list"],
  MAX_LIST_OUTPUT_LENGTH: ["The output of a list"],
  MAX_LOGFMT_PAIRS: ["Pairs in a line of logfmt"],
  MAX_PREFIX_LENGTH: ["Text before a record"],
  MAX_DOCKER_WAITING_RECORDS: ["that Docker has cut"],
  MAX_SPELLED_CONTROLS: ["Controls that are spelled out"],
  MAX_HIGHLIGHTED_SEQUENCES: ["Escape sequences in a line of text"],
  MAX_CARRIED_LINK_LENGTH: ["stays open into the next line"],
  MAX_TEMPLATE_LENGTH: ["A Serilog template"],
  MAX_TEMPLATE_REPEAT_LENGTH: ["A Serilog template"],
  MAX_STACK_SEARCH_VALUES: ["searched for stack traces"],
  MAX_OVERWRITTEN_COLUMNS: ["A row that is written over"],
  MAX_MOVE_BLANKS: ["Blanks that cursor moves add"],
  MAX_PICTURE_LENGTH: ["The text of a picture"],
  MAX_CURSOR_REACH: ["The cursor reaches", "inserted and deleted"],
  MAX_HELD_SCREEN_LENGTH: ["It reaches fewer rows"],
  MAX_SEQUENCE_LENGTH: ["Then it is passed on"],
};

/** These only choose a path through the code, shorten a message, or are reported as another limit. */
const UNSTATED = `MAX_FOREIGN_WORD_LENGTH MAX_HINTED_FAULTS MAX_IMPLICIT_KEY_LENGTH MAX_LOGFMT_ESCAPED_LENGTH
  MAX_MEMO_ENTRIES MAX_OPEN_YAML_NODES MAX_PLAN_QUESTIONS MAX_PREVIEW_NAME_COLUMNS MAX_SHAPE_KEYS MAX_SHAPE_LINE_LENGTH
  MAX_SHAPE_PLANS MAX_SHORT_SGR_LENGTH MAX_SHOWN_PATH_LENGTH MAX_SPLICED_GAP_LENGTH MAX_SPLICED_VALUE_LENGTH
  MAX_SUGGESTED_WORD_LENGTH MAX_TIMEOUT_MILLISECONDS MAX_VERBATIM_DEPTH`.split(/\s+/);

describe("docs/limits.md", () => {
  const sources = readdirSync(join(ROOT, "src"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const constants = sources.flatMap((name) => [...read(join("src", name)).matchAll(/const (MAX_\w+) = (.+);/g)]);
  const lines = read("docs/limits.md").split("\n");
  const linesWith = (words) => lines.filter((line) => line.includes(words));

  it("knows every limit of the source, each by a name of its own", () =>
    expect(constants.map(([, name]) => name)).to.have.members([...Object.keys(STATED), ...UNSTATED]));

  it("has no row without a constant", () => {
    const stating = new Set(Object.values(STATED).flat().flatMap(linesWith));
    const tables = read("docs/limits.md").match(/^\| What .*\n.*\n(?:\|.*\n)+/gm);
    expect(
      tables.flatMap((table) => table.trim().split("\n").slice(2)).filter((row) => !stating.has(row)),
    ).to.deep.equal([]);
  });

  for (const [, name, expression] of constants.filter(([, name]) => name in STATED)) {
    it(`states ${name}`, () => {
      const value = runInNewContext(expression);
      const figure = new RegExp(String.raw`(?<![\d,])(?:${value.toLocaleString("en")}(?!,?\d)|${value / 2 ** 20} MiB)`);
      for (const words of STATED[name]) {
        expect(linesWith(words), words).not.to.deep.equal([]);
        for (const line of linesWith(words)) expect(line).to.match(figure);
      }
    });
  }
});
