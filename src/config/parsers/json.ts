import { parseTree, printParseErrorCode } from "jsonc-parser";

const used = { parseTree, printParseErrorCode };

export const jsonPackage = (): typeof used => used;
