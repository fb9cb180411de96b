// Writes to an open descriptor, and returns the size in bytes. A failure throws the system's error.

import { writeSync } from "node:fs";

// There is no synchronous poll(2), so a full pipe is tried again after ever more milliseconds.
const FIRST_PAUSE = 0.25;
const LONGEST_PAUSE = 16;

/** Blocks the thread, by waiting for a change that never comes. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Blocks until all is written, even if the descriptor itself does not block. */
export function writeToDescriptor(descriptor: number, text: string | Uint8Array): number {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  let written = 0;
  let pause = FIRST_PAUSE;
  do {
    try {
      written += writeSync(descriptor, bytes, written);
      pause = FIRST_PAUSE;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      sleep(pause);
      pause = Math.min(2 * pause, LONGEST_PAUSE);
    }
  } while (written < bytes.length);
  return written;
}
