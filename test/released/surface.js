// The names that a program can use: exports, types, the members of Col, commands and flags.
import { createRequire } from "node:module";
import ts from "typescript";

const require = createRequire(import.meta.url);

function typeNames(entryPoints) {
  const files = Array.from(entryPoints.values(), ({ types }) => types);
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  return Array.from(entryPoints).flatMap(([entry, { types }]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(types));
    return checker.getExportsOfModule(module).map(({ name }) => `the declaration ${name} of ${entry}`);
  });
}

function exportNames(entryPoints) {
  const described = (exports, how) =>
    Object.entries(exports).map(([name, value]) => `the ${typeof value} ${name}, ${how}`);
  return Array.from(entryPoints).flatMap(([entry, { exports, cjs }]) => [
    ...described(exports, `imported from ${entry}`),
    ...described(require(cjs), `required from ${entry}`),
  ]);
}

function memberNames(label, object) {
  const isBuiltIn = object === Function.prototype || object === Object.prototype || object === null;
  if (isBuiltIn) return [];
  const own = Object.getOwnPropertyNames(object).map((name) => `the member ${label}.${name}`);
  return [...own, ...memberNames(label, Object.getPrototypeOf(object))];
}

function commandNames(commands) {
  return Array.from(commands).flatMap(([name, flags]) => [
    `the command colfmt ${name}`,
    ...flags.map((flag) => `the flag ${flag} of colfmt ${name}`),
  ]);
}

function namesOf({ entryPoints, api: { Col, names }, commands }) {
  const words = Object.entries(names ?? {}).flatMap(([list, words]) => words.map((word) => `${word} in names.${list}`));
  return [
    ...exportNames(entryPoints),
    ...typeNames(entryPoints),
    ...memberNames("Col", Col),
    ...words,
    ...commandNames(commands),
  ];
}

/** The first release has one page of help for all commands, so it does not say which of them takes a flag. */
function withAnyCommand(name) {
  return name.replace(/(?<=^the flag \S+) of colfmt.*/, "");
}

export function checkSurface(current, releases, tally) {
  const present = new Set(namesOf(current).flatMap((name) => [name, withAnyCommand(name)]));
  const promised = new Map();
  for (const release of releases) {
    const hasOneHelp = new Set(Array.from(release.commands.values(), String)).size === 1;
    for (const name of namesOf(release)) promised.set(hasOneHelp ? withAnyCommand(name) : name, release);
  }
  for (const [name, release] of promised) {
    if (present.has(name)) tally.pass();
    else tally.fail(`${release.name} has ${name}, and this build does not.`);
  }
}
