// Bundles nearley's runtime as an ES module, without the half of it that words errors, lexes by character and keeps
// history. A bundler cannot drop those itself, since they are assignments to prototypes, or options.
import { readFileSync } from "node:fs";
import ts from "typescript";

const UNUSED_METHOD =
  /^(?:StreamLexer\.prototype\.\w+|\w+\.prototype\.(?:toString|report\w+|displayStateStack|getSymbolDisplay|buildFirstStateStack|rewind)) =/;

/** Branches that src/core/spec/parser.ts never takes, and what is left of each. */
const UNUSED_BRANCHES = [
  [/if \(rules instanceof Grammar\) [^]*?this\.lexerState = undefined;/, "var grammar = (this.grammar = rules);"],
  [/var lexer = this\.lexer;[^]*?\/\/ We add new/, "for (var token; (token = this.grammar.lexer.next()); ) { //"],
  [/var literal = token\.text[^]*?: token;/, ""],
  [/expect\.test \? [^]*?=== literal/, "expect.test ? expect.test(token) : expect.literal === token.text"],
  [/\{data: value, [^}]*\}/, "{ data: token }"],
  [/var err = new Error\(this\.reportError[^]*?throw err;/, "throw token;"],
  [/if \(!this\.options\.keepHistory\)/, ""],
  [/if \((?:this\.options\.keepHistory|column)\) \{[^}]*\}/g, ""],
  [/\w+\.lexerState = \w+\.lexerState;/g, ""],
  [/\w+\.data !== Parser\.fail/g, "true"],
  [/, this\.reference, Parser\.fail|Parser\.fail = \{\};/g, ""],
  // For empty rules, which the grammar has none of.
  [/if \(state\.reference === this\.index\) \{[^]*?\.push\(state\);\s*\}/, ""],
  [/if \(completed\.hasOwnProperty\(exp\)\) \{[^}]*\}\s*\}/, ""],
  [/this\.completed = \{\};|var completed = this\.completed;/g, ""],
  [/this\.id = \+\+Rule\.highestId;|Rule\.highestId = 0;/g, ""],
  [/if \(rules\.ParserStart\) [^]*?new Grammar\(rules, start\);/, "var g = new Grammar(rules.ParserRules);"],
];

function withoutUnusedBranches(source) {
  return UNUSED_BRANCHES.reduce((text, [pattern, rest]) => {
    if (text.search(pattern) < 0) throw new Error(`nearley has changed, and has no ${pattern}`);
    return text.replace(pattern, rest);
  }, source);
}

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
      contents: slim(withoutUnusedBranches(readFileSync(path, "utf8"))),
    }));
  },
};
