// Keeps Ctrl-C and its kin from ending the process while a draft is on the disk. Node hands a signal
// to a listener only between turns of its event loop, and by then a write has cleaned up.

import { setImmediate } from "node:timers/promises";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** How many writes the event loop has not been round since. */
let holds = 0;

function stopListening(): void {
  for (const signal of ENDING_SIGNALS) process.off(signal, endBy);
}

/** With no listener the signal ends the process, and the shell sees that it did. */
function endBy(signal: NodeJS.Signals): void {
  stopListening();
  process.kill(process.pid, signal);
}

/**
 * Ends the process, if a signal came since a write began. A command that has long work between its
 * writes awaits this after each, or else Ctrl-C would wait until all of it is done.
 * @example output.write(bytes); await heedSignals();
 */
export async function heedSignals(): Promise<void> {
  // This turn of the loop may have looked for signals already. The next one certainly does.
  await setImmediate();
  await setImmediate();
}

/**
 * Puts off the signals that would end the process, until the code that is running has returned.
 * @example holdSignals(); fill(draft); renameSync(draft, path);
 */
export function holdSignals(): void {
  if (holds === 0) for (const signal of ENDING_SIGNALS) process.on(signal, endBy);
  holds++;
  void heedSignals().then(() => {
    holds--;
    if (holds === 0) stopListening();
  });
}
