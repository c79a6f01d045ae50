// The flags of `colfmt table` as the options of a report.
import { excerpt } from "../../core/index.js";
import { listOf, readReport, type Report } from "../../layout/index.js";
import { BORDERS, sortKeyOf, type CompiledFormat, type RowOptions } from "../../line/index.js";
import { namedValues } from "../../record/index.js";
import { choiceOf, UsageError } from "../command.js";
import type { TableInvocation } from "./options.js";
import { namesIn, widthOf } from "./read.js";

function whereOf(conditions: readonly string[]): Map<string, string[]> {
  const where = new Map<string, string[]>();
  for (const condition of conditions) {
    const [, path, values = ""] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
    if (!path) throw new UsageError(`--where takes PATH=VALUE, as in cpu=70+, not "${excerpt(condition)}"`);
    where.set(path.trim(), [...(where.get(path.trim()) ?? []), ...namesIn(values)]);
  }
  return where;
}

/** The options that the flags give. */
export function flagOptions({ options }: TableInvocation): RowOptions<never> {
  const [sort, drop, keep] = (["sort", "drop", "keep"] as const).map((flag) => {
    const names = options[flag]?.flatMap(namesIn);
    if (names?.some((name) => /^-?$/.test(name))) throw new UsageError(`--${flag} has an empty name`);
    return names;
  });
  if (options.group === "") throw new UsageError("--group has an empty name");
  const where = options.where && Object.fromEntries(whereOf(options.where));
  return { sort, where, group: options.group, drop, keep };
}

export function reportOf(invocation: TableInvocation, format: CompiledFormat | undefined): Report {
  const { border, "no-header": hasNoHeader } = invocation.options;
  const given = {
    ...flagOptions(invocation),
    border: border === undefined || border === "true" ? border && true : choiceOf("border", border, BORDERS),
    header: hasNoHeader ? false : undefined,
    width: widthOf(invocation),
  };
  return readReport(given, format, invocation.col);
}

export function sortPaths({ sort }: RowOptions<unknown>): string[] {
  return listOf(sort).map((key) => sortKeyOf(key).path);
}

export function wherePaths({ where }: RowOptions<unknown>): string[] {
  return namedValues(where || {}).map(([path]) => String(path));
}

/** The paths by which rows are selected, sorted and grouped. */
export function rowPaths(options: RowOptions<unknown>): string[] {
  return [...sortPaths(options), ...listOf(options.group), ...wherePaths(options)];
}
