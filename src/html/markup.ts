// Keeps users' text as text in HTML and XML.

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** False if neither `escapeMarkup` nor `sanitize` would change the text. */
export function needsEscaping(text: string): boolean {
  return /[^ !#-%(-;=?-~\xa0-\ud7ff]/.test(text);
}

/** Lone surrogates and the two non-characters are illegal in XML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"'\ud800-\udfff\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? "\ufffd");
}

/** The tag that ends an element, or nothing if its `startTag` is empty. */
export function endTag(name: string, startTag: string): string {
  return startTag === "" ? "" : `</${name}>`;
}
