import ts from "typescript";
import { ROOT } from "./command.js";

const FILE = `${ROOT}example.ts`;
const OPTIONS = {
  strict: true,
  noEmit: true,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  lib: ["lib.es2023.d.ts"],
};

const host = ts.createCompilerHost(OPTIONS);
const readSourceFile = host.getSourceFile;
const libraries = new Map();

/** Compiles the lines as one module against the built declarations. Gives each line's errors, or "". */
export function typeErrors(lines) {
  host.getSourceFile = (name, version) => {
    if (name === FILE) return ts.createSourceFile(name, lines.join("\n"), version);
    if (!libraries.has(name)) libraries.set(name, readSourceFile(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram([FILE], OPTIONS, host);
  const source = program.getSourceFile(FILE);
  const errors = lines.map(() => "");
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]) {
    errors[source.getLineAndCharacterOfPosition(start).line] += ts.flattenDiagnosticMessageText(messageText, "\n");
  }
  return errors;
}
