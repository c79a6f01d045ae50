const waiting = new Set<() => void>();

function runAll(): void {
  for (const action of waiting) action();
}

/** Runs an action if the process exits, and returns a function that cancels it. All actions share one listener. */
export function atExit(action: () => void): () => void {
  if (waiting.size === 0) globalThis.process?.on?.("exit", runAll);
  waiting.add(action);
  return () => {
    if (waiting.delete(action) && waiting.size === 0) globalThis.process?.off?.("exit", runAll);
  };
}
