import { compileText } from "../../../core/index.js";
import { UsageError, type Invocation } from "../arguments.js";
import { columnStyler } from "../columns.js";
import { filterLines } from "../filter.js";
import { print } from "../output.js";
import { specReader } from "../specs.js";

export async function run({ operands: [operand, ...values], options, col }: Invocation): Promise<void> {
  if (operand === undefined) throw new UsageError("Give a spec or a command");
  const { delimiter } = options;
  if (delimiter === "") throw new UsageError("The delimiter is empty");
  if (delimiter !== undefined && values.length > 0) throw new UsageError("-d splits stdin, so it takes no values");
  const spec = compileText((await specReader(options))(operand));
  if (values.length > 0) return print(spec.format(values, col.level) + (options["no-newline"] ? "" : "\n"));
  return filterLines([], col.level ? columnStyler(spec.at(col.level), delimiter) : (line) => line);
}
