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
  /** `print` removes all escape sequences. */
  readonly printsPlain?: boolean | undefined;
}

/** The same host, but what is printed to it has no styles and no links. */
export function plainHost(host: Host): Host {
  return {
    printsPlain: true,
    stdout: host.stdout,
    stderr: host.stderr,
    env: host.env,
    // Node opens stdin only when it is first asked for.
    get stdin() {
      return host.stdin;
    },
    get exitCode() {
      return host.exitCode;
    },
    set exitCode(code) {
      host.exitCode = code;
    },
  };
}
