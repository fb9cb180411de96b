#!/usr/bin/env node
// The intl-printf command. Every failure ends in one line and an exit status, never in a trace.

import { createRequire } from "node:module";
import { quote } from "../syntax/quotation.js";
import { checkCommand } from "./check-command.js";
import { type Command, type ExitStatus, parseInvocation, UsageError } from "./command.js";
import { compileCommand } from "./compile-command.js";
import { explainCommand } from "./explain-command.js";
import { formatCommand } from "./format-command.js";
import { localesCommand } from "./locales-command.js";
import { complain, ERRORS, OUTPUT, reasonOf, write } from "./terminal.js";

const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ["format", formatCommand],
  ["check", checkCommand],
  ["compile", compileCommand],
  ["explain", explainCommand],
  ["locales", localesCommand],
]);

const OVERVIEW = `Usage: intl-printf COMMAND [ARG...]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`).join("\n")}

  intl-printf COMMAND --help   more on one command
  intl-printf --version

Exit status: 0 fine, 1 faults found or bad data, 2 wrong usage.`;

function answer(text: string): ExitStatus {
  write(OUTPUT, `${text}\n`);
  return 0;
}

function main([name, ...args]: string[]): ExitStatus {
  const command = COMMANDS.get(name ?? "");
  const usage = command ? `Usage: intl-printf ${name} ${command.synopsis}` : OVERVIEW;
  try {
    if (name === "--help" || name === "-h") return answer(OVERVIEW);
    if (name === "--version")
      return answer(createRequire(import.meta.url)("intl-printf/package.json").version);
    if (!command)
      throw new UsageError(name ? `${quote(name)} is no command` : "a command is missing");
    const invocation = parseInvocation(command, args);
    return invocation
      ? command.run(invocation)
      : answer(`${usage}\n\n${command.summary}\n\n${command.details}`);
  } catch (error) {
    complain(reasonOf(error));
    if (!(error instanceof UsageError)) return 1;
    write(ERRORS, `${usage}\n`);
    return 2;
  }
}

process.exitCode = main(process.argv.slice(2));
