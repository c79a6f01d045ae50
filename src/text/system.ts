/** Why the system refused: "no such file or directory", out of "ENOENT: no such file or directory, open 'x'". */
export function systemCause(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
