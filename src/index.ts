export {
  Col,
  ColError,
  compile,
  createCol,
  inline,
  isStyled,
  names,
  parse,
  plain,
  plain as uncolored,
  sanitize,
  validate,
} from "./core/index.js";
// The types that results and arguments have, so that a project with `declaration` on can name them.
export type {
  ColChain,
  ColFunction,
  ColMethods,
  ColorName,
  EffectName,
  ErrorCode,
  Formatter,
  Level,
  Scheme,
  SpecArgument,
  StyleFunction,
} from "./core/index.js";
