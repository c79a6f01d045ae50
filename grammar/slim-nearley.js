// Bundles nearley's runtime as an ES module, without the half of it that words errors and lexes by character.
// A bundler cannot drop those itself, since they are assignments to prototypes.
import { readFileSync } from "node:fs";
import ts from "typescript";

const UNUSED_METHOD =
  /^(?:StreamLexer\.prototype\.\w+|\w+\.prototype\.(?:toString|report\w+|displayStateStack|getSymbolDisplay|buildFirstStateStack|rewind)) =/;

function slim(source) {
  const file = ts.createSourceFile("nearley.js", source, ts.ScriptTarget.Latest, true);
  // The file is one call: (function (root, factory) { … })(this, factory).
  const factory = file.statements[0].expression.expression.arguments[1];
  const kept = factory.body.statements.filter(
    (statement) => !ts.isReturnStatement(statement) && !UNUSED_METHOD.test(statement.getText()),
  );
  return `${kept.map((statement) => statement.getText()).join("\n")}\nexport default { Parser, Grammar };`;
}

export const slimNearley = {
  name: "slim-nearley",
  setup(build) {
    build.onLoad({ filter: /nearley[\\/]lib[\\/]nearley\.js$/ }, ({ path }) => ({
      contents: slim(readFileSync(path, "utf8")),
    }));
  },
};
