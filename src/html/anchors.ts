import { sanitize, type Link, type LinkBudget } from "../core/index.js";
import { escapeMarkup } from "./markup.js";

/** These schemes cannot run code. */
const SAFE_URL = /^(?:https?:\/\/|mailto:)/i;

/** The start tag of a link. It is empty for no link, and for one that is not safe. */
export function anchorTag(link: Link | undefined, budget: LinkBudget): string {
  if (!link || !SAFE_URL.test(link.url)) return "";
  const tag = `<a href="${escapeMarkup(sanitize(link.url))}">`;
  budget.countLink(link, tag.length);
  return tag;
}
