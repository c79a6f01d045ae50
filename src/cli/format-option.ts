// The options --format and --locale, which log, table, fields and explain share.
import { excerpt } from "../core/index.js";
import { chosenFormat, sureSlips, withLocale, writtenParts, type CompiledFormat } from "../line/index.js";
import { constantText, localeFault } from "../record/index.js";
import { bareLogScope } from "../theme/index.js";
import { usageError } from "./command.js";
import type { Specs } from "./specs.js";

/** The value of --locale, once it is checked. */
export function localeOf(given: string | undefined): string | undefined {
  const fault = given === undefined ? undefined : localeFault(given);
  if (fault) throw usageError(fault.title, fault);
  return given;
}

/** The line format that a word on the command line is, or that it names in the theme. --locale wins over the theme's. */
export function formatOf(word: string, specs: Specs, locale?: string): CompiledFormat {
  const { lines, settings, scope = bareLogScope() } = specs;
  return withLocale(chosenFormat(word, { lines, scope, settings }).line, localeOf(locale));
}

/** The fields that stand where quoted text could, as `yes` does in `{ok|if(yes)}`. */
export function unquotedArguments({ parts }: CompiledFormat): string[] {
  const calls = writtenParts(parts).flatMap((part) => (part.kind === "field" ? part.filters : []));
  const args = calls.flatMap(({ filter, args }) => (filter.decides && !filter.readsNumber ? args : []));
  return [...new Set(args.flatMap((source) => (source.kind === "field" ? source.name : [])))];
}

/**
 * Notes on a format that was typed as `word`: its slips, and what a shell has done to it. `isAbsent` says that no record
 * has a field. Before the records are known, leave it out.
 */
export function shellNotes(
  word: string,
  line: CompiledFormat,
  isAbsent: (field: string) => boolean = () => false,
  noun: "record" | "row" = "record",
): string[] {
  // A theme's format has been through no shell.
  if (word !== line.format) return [];
  const slips = writtenParts(line.parts).flatMap(sureSlips);
  const notes = slips.map(({ title, hint, advice }) => `${title}. ${hint ? `Did you mean ${excerpt(hint)}?` : advice}`);
  if (/^'[^']*'$/.test(word)) {
    notes.push("The format's single quotes show as text. In cmd.exe, put a format in double quotes");
  }
  // In `C:\temp` a backslash is meant as it is, but it follows no field or blank.
  const texts = writtenParts(line.parts).flatMap((part) => (part.kind === "text" ? part.written : []));
  const escape = texts.map((text) => /(?:^|\s)\\[tn]|\\[tn]$/.exec(text)?.[0].trim()).find(Boolean);
  if (escape) {
    notes.push(`A format has no escapes, so ${escape} shows as text. Type a blank, or use $'...' in bash or zsh`);
  }
  const lost = unquotedArguments(line).find(isAbsent);
  if (lost !== undefined) {
    const quoted = excerpt(constantText(lost));
    notes.push(
      `No ${noun} has the field ${excerpt(lost)}. For text, write ${quoted}, and put the format in double quotes`,
    );
  }
  return notes;
}
