#!/usr/bin/env node
// The intl-printf command. Every failure ends in one line and an exit status, never in a trace.

import { createRequire } from "node:module";
import { quote } from "../syntax/quotation.js";
import { type Command, type ExitStatus, parseInvocation, UsageError } from "./command.js";
import { bundleCommand } from "./commands/bundle.js";
import { checkCommand } from "./commands/check.js";
import { compileCommand } from "./commands/compile.js";
import { explainCommand } from "./commands/explain.js";
import { extractCommand } from "./commands/extract.js";
import { formatCommand } from "./commands/format.js";
import { importCommand } from "./commands/import.js";
import { localesCommand } from "./commands/locales.js";
import { mergeCommand } from "./commands/merge.js";
import { todoCommand } from "./commands/todo.js";
import { complain, ERRORS, OUTPUT, reasonOf, write } from "./output/terminal.js";

const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ["format", formatCommand],
  ["extract", extractCommand],
  ["merge", mergeCommand],
  ["todo", todoCommand],
  ["import", importCommand],
  ["check", checkCommand],
  ["compile", compileCommand],
  ["bundle", bundleCommand],
  ["explain", explainCommand],
  ["locales", localesCommand],
]);

function overview(): string {
  const rows = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`);
  return `Usage: intl-printf COMMAND [ARG...]

${rows.join("\n")}

  intl-printf COMMAND --help   more on one command
  intl-printf --version

Exit status: 0 fine, 1 faults found or bad data, 2 wrong usage.`;
}

function usageOf(name: string): string {
  const command = COMMANDS.get(name);
  return command ? `Usage: intl-printf ${name} ${command.synopsis}` : overview();
}

function version(): string {
  return createRequire(import.meta.url)("intl-printf/package.json").version;
}

function answer(text: string): ExitStatus {
  write(OUTPUT, `${text}\n`);
  return 0;
}

async function dispatch(name: string, args: string[]): Promise<ExitStatus> {
  if (name === "--help" || name === "-h") return answer(overview());
  if (name === "--version") return answer(version());
  if (name === "") throw new UsageError("a command is missing");
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`${quote(name)} is no command`);
  const invocation = parseInvocation(command, args);
  if (!invocation) return answer(`${usageOf(name)}\n\n${command.summary}\n\n${command.details}`);
  return command.run(invocation);
}

async function main([name = "", ...args]: string[]): Promise<void> {
  try {
    process.exitCode = await dispatch(name, args);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    process.exitCode = isUsage ? 2 : 1;
    complain(reasonOf(error));
    if (isUsage) write(ERRORS, `${usageOf(name)}\n`);
  }
}

void main(process.argv.slice(2));
