// A line of progress on standard error, for the command and for a build. Only a terminal shows it.

import { isatty } from "node:tty";
import { writeToDescriptor } from "./writing/descriptor-write.js";

const STANDARD_ERROR = 2;

export function isTerminal(descriptor: number): boolean {
  return isatty(descriptor) && process.env.TERM !== "dumb";
}

/** Replaces the line of progress; an empty text clears it. */
export function showProgress(text: string): void {
  if (isTerminal(STANDARD_ERROR)) writeToDescriptor(STANDARD_ERROR, `\r\x1b[K${text}`);
}
