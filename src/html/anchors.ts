import { sanitize, type Link, type LinkBudget } from "../core/index.js";
import { escapeMarkup } from "./markup.js";

/** These schemes cannot run code. */
const SAFE_URL = /^(?:https?:\/\/|mailto:)/i;

/** A link that stays open needs its tag again on each line. */
const TAGS = new WeakMap<Link, string>();

/** The start tag of a link. It is empty for no link, and for one that is not safe. */
export function anchorTag(link: Link | undefined, budget: LinkBudget): string {
  if (!link || !SAFE_URL.test(link.url)) return "";
  const tag = TAGS.get(link) ?? `<a href="${escapeMarkup(sanitize(link.url))}">`;
  TAGS.set(link, tag);
  budget.countLink(link, tag.length);
  return tag;
}
