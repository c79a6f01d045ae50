import type { Readable, Writable } from "node:stream";
import type { Environment } from "../../core/index.js";

export type OutputStream = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** What one run of the command reads and writes. The executable passes `process`, and a test passes its own streams. */
export interface Host {
  readonly stdin: Readable & { readonly fd?: number };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Environment;
  exitCode?: number | string | null | undefined;
}
