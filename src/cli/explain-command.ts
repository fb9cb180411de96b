import { explain } from "../check/explanation.js";
import type { Command } from "./command.js";
import { OUTPUT, write } from "./terminal.js";

export const explainCommand: Command = {
  synopsis: "FORMAT",
  summary: "Say in plain words what a format does.",
  details: "Put FORMAT in single quotes, or the shell will take the $s of %1$s for a variable.",
  options: {},
  operands: [1, 1],
  run: ({ operands: [format = ""] }) => {
    write(OUTPUT, `${explain(format)}\n`);
    return 0;
  },
};
