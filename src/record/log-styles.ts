import { itemStyle, styleOf, WARNING_ORANGE, type Style } from "../core/index.js";

/**
 * The style of each kind of value in a log. Each colour has a contrast of 3 or more on both black and white, since the
 * terminal's background may be unknown. In highlighted text, a later rule lies on top.
 */
export const LOG_STYLES = {
  number: "133",
  quoted: "28",
  key: "30",
  path: "32",
  uuid: "97",
  time: "244",
  address: "136",
  url: "32 underline",
  debug: "244",
  info: "28 bold",
  warn: "166 bold",
  error: "160 bold",
};

export type LogRuleName = keyof typeof LOG_STYLES;

export const LOG_RULE_NAMES = Object.keys(LOG_STYLES) as LogRuleName[];

/** A rule's own style. A spec cannot say that the orange of `warn` is yellow among sixteen colours. */
export function defaultLogStyle(name: LogRuleName): Style {
  const style = itemStyle(LOG_STYLES[name]);
  return name === "warn" ? styleOf({ ...style, color: WARNING_ORANGE }) : style;
}

/** What a theme has for a rule: its entry under `log`, or else the one at the top. */
export function themedRule<Found>(name: LogRuleName, find: (path: string) => Found | undefined): Found | undefined {
  return find(`log.${name}`) ?? find(name);
}
