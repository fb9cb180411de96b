// The explain command. A bad format throws, for main to report.

import { explain } from "../../check/wording/explanation.js";
import type { Command } from "../command.js";
import { OUTPUT, write } from "../output/terminal.js";

export const explainCommand: Command = {
  synopsis: "FORMAT",
  summary: "Say in plain words what a format does.",
  details: "Put FORMAT in single quotes, or the shell will take the $s of %1$s for a variable.",
  options: {},
  operands: { least: 1, most: 1 },
  run: ({ operands: [format = ""] }) => {
    write(OUTPUT, `${explain(format)}\n`);
    return 0;
  },
};
