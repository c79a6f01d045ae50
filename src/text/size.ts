/** A size in bytes as text for a message: `64 MiB`. */
export function mebibytes(bytes: number): string {
  return `${bytes / 2 ** 20} MiB`;
}
