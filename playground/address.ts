// Keeps the state in the address's hash, so that a link shares it.
import { NAMES, START, type Name, type State } from "./state.js";

/** Firefox opens no address of over 1 MiB, and Chromium none of over 2 MiB. */
const MAX_HASH_LENGTH = 1_000_000;
const RETRY_MS = 1000;

const CHOICES: Partial<Record<Name, readonly string[]>> = {
  level: ["0", "1", "2", "3"],
  ascii: ["", "1"],
  syntax: ["yaml", "json", "toml"],
};

let retry: ReturnType<typeof setTimeout> | undefined;

/** The state in the address, and the fields that were too large to come with it. */
export function readAddress(): { state: State; lost: Name[] } {
  const shared = new URLSearchParams(location.hash.slice(1));
  const kept = (history.state ?? {}) as Partial<State>;
  const state = { ...START };
  const lost: Name[] = [];
  for (const name of NAMES) {
    const isLost = shared.getAll("omitted").includes(name) && kept[name] === undefined;
    if (isLost) lost.push(name);
    const value = isLost ? "" : (shared.get(name) ?? kept[name] ?? START[name]);
    if (CHOICES[name]?.includes(value) ?? true) state[name] = value;
  }
  return { state, lost };
}

/** Browsers refuse a quick series of changes to the address, as from a key that is held down. The last is tried again. */
function replaceAddress(hash: string, kept: Partial<State>): void {
  clearTimeout(retry);
  try {
    history.replaceState(kept, "", `#${hash}`);
  } catch {
    // Safari throws where Chromium does nothing.
  }
  if (location.hash.slice(1) !== hash) retry = setTimeout(() => replaceAddress(hash, kept), RETRY_MS);
}

/** Gives the fields that are too large for the address. The tab's history keeps those, so that they outlast a reload. */
export function writeAddress(state: State): Name[] {
  const changed = NAMES.filter((name) => state[name] !== START[name]);
  const shared = new URLSearchParams(changed.map((name) => [name, state[name]]));
  const omitted: Name[] = [];
  for (const name of changed.toSorted((one, other) => state[other].length - state[one].length)) {
    if (String(shared).length <= MAX_HASH_LENGTH) break;
    shared.delete(name);
    shared.append("omitted", name);
    omitted.push(name);
  }
  replaceAddress(String(shared), Object.fromEntries(omitted.map((name) => [name, state[name]])));
  return omitted;
}
