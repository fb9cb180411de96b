// A translation must begin and end with a line break where its source does, and only there.

import { error, type Finding } from "../diagnostic.js";

function edgeFault(edge: "begins" | "ends", isWanted: boolean, start: number): Finding {
  const message = isWanted
    ? `the source ${edge} with a line break (\\n), but this does not. Add one.`
    : `this ${edge} with a line break (\\n), but the source does not. Remove it.`;
  return error("newline", message, { start, end: start + 1 });
}

export function newlineFaults(source: string, text: string): Finding[] {
  const faults: Finding[] = [];
  if (source.startsWith("\n") !== text.startsWith("\n")) {
    faults.push(edgeFault("begins", source.startsWith("\n"), 0));
  }
  if (source.endsWith("\n") !== text.endsWith("\n")) {
    faults.push(edgeFault("ends", source.endsWith("\n"), Math.max(text.length - 1, 0)));
  }
  return faults;
}

/** `text` with the line breaks that `source` has at its ends. */
export function matchNewlines(source: string, text: string): string {
  let start = 0;
  let end = text.length;
  while (!source.startsWith("\n") && text[start] === "\n") start++;
  while (!source.endsWith("\n") && text[end - 1] === "\n") end--;
  let fixed = text.slice(start, end);
  if (source.startsWith("\n") && !fixed.startsWith("\n")) fixed = `\n${fixed}`;
  if (source.endsWith("\n") && !fixed.endsWith("\n")) fixed = `${fixed}\n`;
  return fixed;
}
