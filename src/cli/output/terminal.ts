// The command's output. It is written at once, and dropped in silence once the reader has gone.

import { getSystemErrorMap } from "node:util";
import { isTerminal } from "../../files/progress.js";
import { RefusalError } from "../../files/refusal.js";
import { writeToDescriptor } from "../../files/writing/descriptor-write.js";
import { printable } from "../../syntax/quotation.js";

export { showProgress } from "../../files/progress.js";

export const OUTPUT = 1;
export const ERRORS = 2;
export type Channel = typeof OUTPUT | typeof ERRORS;

export function write(channel: Channel, text: string | Uint8Array): void {
  try {
    writeToDescriptor(channel, text);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

export function complain(message: string): void {
  write(ERRORS, `intl-printf: ${printable(message)}\n`);
}

/** A system error's cause, without Node's code and call; any other error's message. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Names `path`, unless the error names its own file. */
export function complainOf(path: string, error: unknown): void {
  complain(error instanceof RefusalError ? error.message : `${path}: ${reasonOf(error)}`);
}

const STYLES = { bold: 1, error: 31, fix: 32, warning: 33 } as const;

export function paint(channel: Channel, style: keyof typeof STYLES, text: string): string {
  return isTerminal(channel) && !process.env.NO_COLOR
    ? `\x1b[${STYLES[style]}m${text}\x1b[0m`
    : text;
}
