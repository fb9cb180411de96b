// Writes a log in which every line starts with <priority>, and no text can start a line without.

import { printable } from "../syntax/quotation.js";
import { LOG_INFO } from "./priorities.js";
import { type TextSink, writeToStream } from "./sinks.js";

/** Continues the last message. */
export const CONTINUE = -1;

/** The journal breaks a line at 48 KiB, and would read what follows as a line of its own. */
const LONGEST_LINE = 16_000;

type Journal = (priority: number, text: string) => void;

export function createJournal(sink: TextSink): Journal {
  let current = LOG_INFO;
  /** The length of the line that is still open. */
  let column = 0;
  return (priority, text) => {
    let output = "";
    const endLine = (): void => {
      output += "\n";
      column = 0;
    };
    if (priority !== CONTINUE) {
      if (column > 0) endLine();
      current = priority;
    }
    // A NUL ends a line for the journal, and other controls would act on a reader's terminal.
    for (const character of text.replace(/[^\t\n]+/g, printable)) {
      if (column > LONGEST_LINE) endLine();
      if (column === 0) output += `<${current}>`;
      column += character.length;
      if (character === "\n") endLine();
      else output += character;
    }
    if (output) writeToStream(sink, output);
  };
}
