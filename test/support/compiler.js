import { sep } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { ROOT } from "./command.js";

// The compiler writes every path with slashes, on Windows too.
const FILE = `${ROOT.replaceAll(sep, "/")}example.ts`;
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
export function typeErrors(lines, options) {
  host.getSourceFile = (name, version) => {
    if (name === FILE) return ts.createSourceFile(name, lines.join("\n"), version);
    if (!libraries.has(name)) libraries.set(name, readSourceFile(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram([FILE], { ...OPTIONS, ...options }, host);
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

/** A suite with one test for each line of code. A line with a second member must fail with an error that holds it. */
export function describeTypes(title, prelude, cases, options) {
  describe(title, () => {
    let errors;
    before(() => (errors = typeErrors([prelude, ...cases.map(([line]) => line)], options)));

    it("accepts the shared declarations", () => expect(errors[0]).to.equal(""));
    cases.forEach(([line, says], index) => {
      const shown = line.slice(0, 100);
      if (says) it(`rejects ${shown}`, () => expect(errors[index + 1]).to.include(says));
      else it(`accepts ${shown}`, () => expect(errors[index + 1]).to.equal(""));
    });
  });
}

let edited = { version: 0, source: "" };
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => OPTIONS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => String(name === FILE ? edited.version : 0),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? edited.source : ts.sys.readFile(name)),
});

/** Opens a module in the editor, and gives the offset of each ▸ in it. One module for many cursors saves most of the time. */
function open(marked) {
  edited = { version: edited.version + 1, source: marked.replaceAll("▸", "") };
  return Array.from(marked.matchAll(/▸/g), ({ index }, cursorsBefore) => index - cursorsBefore);
}

/** What an editor offers at each ▸ in a module. */
export function completionsIn(marked) {
  const offeredAt = (offset) => service.getCompletionsAtPosition(FILE, offset, {})?.entries ?? [];
  return open(marked).map((offset) => offeredAt(offset).map(({ name }) => name));
}

/** The documentation that an editor shows when the mouse rests on each ▸ in a module. */
export function hoversIn(marked) {
  return open(marked).map((offset) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, offset)?.documentation),
  );
}
