// What the commands have in common.

import { type ParseArgsConfig, parseArgs } from "node:util";

export type ExitStatus = 0 | 1 | 2;

export interface Invocation {
  readonly options: Readonly<Record<string, string | undefined>>;
  readonly operands: readonly string[];
}

export interface Command {
  readonly synopsis: string;
  readonly summary: string;
  readonly details: string;
  /** Each takes a value. By long name, with the short one if it has one. */
  readonly options: Readonly<Record<string, { readonly short?: string }>>;
  readonly operands: readonly [least: number, most: number];
  /** Whether all that follows the first operand is an operand too, even `-5`. */
  readonly optionsComeFirst?: true;
  readonly run: (invocation: Invocation) => ExitStatus;
}

/** Exit status 2. */
export class UsageError extends Error {}

/** Undefined if help is asked for. */
export function parseInvocation(command: Command, args: string[]): Invocation | undefined {
  const options: NonNullable<ParseArgsConfig["options"]> = {
    help: { type: "boolean", short: "h" },
  };
  for (const [name, option] of Object.entries(command.options))
    options[name] = { type: "string", ...option };
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const first = command.optionsComeFirst && tokens.find(({ kind }) => kind === "positional");
  const split = first ? first.index : args.length;
  let parsed: ReturnType<typeof parseArgs>;
  try {
    parsed = parseArgs({ args: args.slice(0, split), options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  if (parsed.values.help) return undefined;
  const operands = [...parsed.positionals, ...args.slice(split)];
  const [least, most] = command.operands;
  if (operands.length < least) throw new UsageError("an operand is missing");
  if (operands.length > most) throw new UsageError("there are too many operands");
  return { options: parsed.values as Invocation["options"], operands };
}
