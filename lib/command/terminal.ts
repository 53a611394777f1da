import type { Readable } from "node:stream";

export interface Terminal {
  readonly stdin: Readable & { isTTY?: boolean; fd?: number };
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; isTTY?: boolean };
}

const CLEAR_LINE = "\r\x1b[K";

/** Shows how far the work is on one line of a terminal, and takes that line away at the end. */
export function withProgress<T>(
  { stderr }: Terminal,
  work: (onProgress: (done: number, total: number) => void) => T,
): T {
  if (!stderr.isTTY) return work(() => {});
  stderr.write("Reading the C#");
  try {
    return work((done, total) => stderr.write(`${CLEAR_LINE}Translating: ${done} of ${total}`));
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
