import { ColError, escapeControls, Reader } from "../../../core/index.js";
import { highlighterReading } from "../../highlight/highlighter.js";
import { escapePattern, type Rule } from "../../highlight/rules.js";
import { UsageError, type Invocation } from "../arguments.js";
import { filterLines } from "../filter.js";
import { specReader } from "../specs.js";

/** Unicode mode gives `\p{…}`, but forbids needless escapes such as `\-`, which people bring from grep. */
function compilePattern(source: string, flags: string): RegExp {
  let failure = "";
  for (const mode of ["u", ""]) {
    try {
      return new RegExp(source, flags + mode);
    } catch (error) {
      failure = (error as Error).message;
    }
  }
  throw new ColError("syntax", `${escapeControls(failure)}\nFor literal text, add -F`);
}

export async function run({ operands, options, col }: Invocation): Promise<void> {
  if (operands.length === 0 || operands.length % 2)
    throw new UsageError("highlight takes pairs of a pattern and a spec");
  const specOf = await specReader(options);
  const rules: Rule[] = [];
  for (let index = 0; index < operands.length; index += 2) {
    const source = options["fixed-strings"] ? escapePattern(operands[index]!) : operands[index]!;
    const match = compilePattern(source, options["ignore-case"] ? "i" : "");
    rules.push({ match, style: specOf(operands[index + 1]!), line: options.line });
  }
  const reader = new Reader();
  return filterLines(
    [],
    highlighterReading((line) => reader.read(line), rules, { refresh: options.refresh, col }),
  );
}
