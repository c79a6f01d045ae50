// How a filter's argument is spelled, for the checks and for their hints.
import { constantText, numberOf, type Parameter } from "../../record/index.js";
import { lazy } from "../../text/index.js";

/** What a field's name may hold as an argument. It needs a letter or a digit, since a bare `-` is surely meant as text. */
export const namePattern = lazy(() => new RegExp(String.raw`^(?=.*[\p{L}\p{N}])[^\s:|]+$`, "u"));

/** A right argument in place of a wrong one, whose text is without quotes. */
export function argumentHint(text: string, { read, mend, example, takes }: Parameter): string {
  const trimmed = text.trim();
  if (takes && trimmed !== text && namePattern().test(trimmed)) return trimmed;
  const guesses = [numberOf(trimmed), text, mend?.(text)];
  return constantText(guesses.find((guess) => guess !== undefined && read(guess) !== undefined) ?? example);
}

export function unquoted(text: string): string {
  return text.replace(/^(['"])([^]*)\1$/, "$2");
}
