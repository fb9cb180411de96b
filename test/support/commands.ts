import { vi } from "vitest";
import { parseInvocation, UsageError } from "../../src/cli/command.js";
import { bundleCommand } from "../../src/cli/commands/bundle.js";
import { checkCommand } from "../../src/cli/commands/check.js";
import { compileCommand } from "../../src/cli/commands/compile.js";
import { extractCommand } from "../../src/cli/commands/extract.js";
import { importCommand } from "../../src/cli/commands/import.js";
import { mergeCommand } from "../../src/cli/commands/merge.js";
import { todoCommand } from "../../src/cli/commands/todo.js";
import * as descriptors from "../../src/files/writing/descriptor-write.js";

const COMMANDS = {
  bundle: bundleCommand,
  check: checkCommand,
  compile: compileCommand,
  extract: extractCommand,
  import: importCommand,
  merge: mergeCommand,
  todo: todoCommand,
};

/** Runs a command line in this process, which is far quicker than starting one. */
export async function runIn(folder: string, line: string) {
  const [name = "", ...args] = line.split(" ");
  const command = COMMANDS[name as keyof typeof COMMANDS];
  const printed = { stdout: "", stderr: "" };
  const writer = vi.spyOn(descriptors, "writeToDescriptor").mockImplementation((channel, text) => {
    printed[channel === 1 ? "stdout" : "stderr"] += Buffer.from(text).toString();
    return text.length;
  });
  const before = process.cwd();
  process.chdir(folder);
  try {
    const invocation = parseInvocation(command, args);
    const status = invocation ? await command.run(invocation) : 0;
    return { status, ...printed };
  } catch (error) {
    const stderr = `${printed.stderr}${(error as Error).message}\n`;
    return { status: error instanceof UsageError ? 2 : 1, stdout: printed.stdout, stderr };
  } finally {
    process.chdir(before);
    writer.mockRestore();
  }
}
