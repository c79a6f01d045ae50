import { compileText, displayOf, reworded, stylesFor, type ColError } from "../../core/index.js";
import { defineCommand, delimiterOf, THEME_OPTIONS, UsageError } from "../command.js";
import { runFilter, UNCHANGED } from "../io/filter.js";
import { print } from "../io/output.js";

function oneItemError(error: ColError): ColError {
  const advice = 'Each word is a value, and takes an item, as in r,r. Quotes make several words one: "hello world"';
  return reworded(error, { advice });
}

export const format = defineCommand({
  name: "",
  usage: {
    "SPEC VALUE...": "style the values, one item of the spec for each",
    SPEC: "style stdin's columns; the last takes the rest",
  },
  options: {
    "no-newline": { short: "n", help: "print no newline after the values" },
    delimiter: { short: "d", value: "TEXT", help: "split columns at TEXT, not at white space" },
    csv: { help: "split as CSV, where quotes hold a column whole" },
    aligned: { help: "split at aligned columns, whose cells may hold spaces" },
    ...THEME_OPTIONS,
  },
  examples: ['colfmt y,rb "Name: " Ann', "ps aux | colfmt c,y,_"],
  async run({ operands: [operand, ...values], options, col, specs, host }) {
    if (operand === undefined) throw new UsageError("Give a spec or a command");
    const delimiter = delimiterOf(options.delimiter);
    if (options.aligned && (options.csv || delimiter))
      throw new UsageError("--aligned cannot be used with --csv or -d");
    const splitter = (options.aligned && "--aligned") || (options.csv && "--csv") || (delimiter && "-d");
    if (splitter && values.length > 0) throw new UsageError(`${splitter} splits stdin, so it takes no values`);
    const spec = compileText(specs.resolve(operand));
    if (values.length > 1 && spec.items.length === 1) throw oneItemError(spec.valuesError(values));
    if (values.length > 0)
      return print(host, spec.format(values, displayOf(col)) + (options["no-newline"] ? "" : "\n"));
    if (!col.level) return runFilter(host, [], UNCHANGED);

    const styles = stylesFor(col, spec);
    if (!options.csv && !options.aligned) {
      const { columnFilter } = await import("../columns.js");
      return runFilter(host, [], columnFilter(styles, delimiter));
    }
    const { alignedFilter, csvFilter } = await import("../data/filters.js");
    return runFilter(host, [], options.csv ? csvFilter(styles, delimiter, host) : alignedFilter(styles));
  },
});
