// How a case, which is plain data, becomes a call.

/** An app's own filters. Some have the name of a filter that came later, and must still win over it. */
const FILTER_NAMES = ["money", "count", "sum", "take", "split", "replace", "relative", "digits", "lines", "upper"];

export function filterNames(random) {
  return random.list(1, 3, () => random.pick(FILTER_NAMES));
}

/** The options of a call. In a case, `col` is the options of `createCol`, and `filters` is a list of names. */
export function optionsFor({ api }, { col, filters, ...others } = {}) {
  const filterNamed = (name) => [name, (value, ...args) => `${name}<${typeof value},${args.length}>`];
  return {
    ...others,
    col: api.createCol({ level: 0, env: {}, ...col }),
    ...(filters && { filters: Object.fromEntries(filters.map(filterNamed)) }),
  };
}

export function colOptions(random) {
  return { level: random.pick([0, 0, 1, 2, 3]), ...random.options(15, { scheme: ["light", "dark"] }) };
}

/** An older release may ignore an option that it never had. That is not to accept what the option says. */
export function need(feature, what) {
  if (!feature) throw new Error(`This release has no ${what}`);
}

/** What a command prints if it succeeds. `flags` maps each flag to its value, to `true`, or to a list if it repeats. */
export async function commandOutput(build, { name = "", flags = {}, operands = [] }, input) {
  const known = build.commands.get(name)?.map((flag) => flag.replace("=", ""));
  // To ask an old release costs a process.
  need(known && Object.keys(flags).every((flag) => known.includes(`--${flag}`)), "such command or flag");
  const args = Object.entries(flags).flatMap(([flag, values]) =>
    [values].flat().map((value) => (value === true ? `--${flag}` : `--${flag}=${value}`)),
  );
  const { status, stdout, stderr } = await build.command([...(name ? [name] : []), ...args, "--", ...operands], input);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}
