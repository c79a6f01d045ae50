import { Composer, isMap, isNode, isScalar, isSeq, Lexer, Parser, visit } from "yaml";

const used = { Composer, isMap, isNode, isScalar, isSeq, Lexer, Parser, visit };

export const yamlPackage = (): typeof used => used;
