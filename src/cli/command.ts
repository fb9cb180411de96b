// What a command declares, and the reading of its arguments. Wrong usage throws UsageError.

import { type ParseArgsConfig, parseArgs } from "node:util";

export type ExitStatus = 0 | 1 | 2;

export interface Option {
  /** A `value`, the default, takes one. A `list` takes one each time; a `flag` takes none. */
  readonly kind?: "value" | "list" | "flag";
  readonly short?: string;
}

/** The options that were given, by their long names, and the operands. */
export interface Invocation {
  readonly options: Readonly<Record<string, string | undefined>>;
  readonly lists: Readonly<Record<string, readonly string[] | undefined>>;
  readonly flags: ReadonlySet<string>;
  readonly operands: readonly string[];
}

export interface Command {
  readonly synopsis: string;
  readonly summary: string;
  readonly details: string;
  /** By long name. */
  readonly options: Readonly<Record<string, Option>>;
  /** How many it takes. Without `most` there is no limit. */
  readonly operands: { readonly least: number; readonly most?: number };
  /** Whether the operands start at the first argument not shaped like an option, as `-- %s`. */
  readonly optionsComeFirst?: true;
  readonly run: (invocation: Invocation) => ExitStatus | Promise<ExitStatus>;
}

/** Exit status 2. */
export class UsageError extends Error {}

type ParserOptions = NonNullable<ParseArgsConfig["options"]>;

function parserOptions(command: Command): ParserOptions {
  const options: ParserOptions = { help: { type: "boolean", short: "h" } };
  for (const [name, { kind, short }] of Object.entries(command.options)) {
    const type = kind === "flag" ? "boolean" : "string";
    const multiple = kind === "list";
    options[name] = short === undefined ? { type, multiple } : { type, multiple, short };
  }
  return options;
}

/** As `-x`, `--name` or `--name=value`. A mistyped option is refused, and not printed. */
const OPTION_SHAPE = /^--?[a-z][\w-]*(=[^%]*)?$/i;

/** The index of the first argument that is no option, no value of one, and no `--`. */
function endOfOptions(args: string[], options: ParserOptions): number {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const { index } of tokens) {
    const argument = args[index] ?? "";
    if (argument === "--") return index + 1;
    if (!OPTION_SHAPE.test(argument)) return index;
  }
  return args.length;
}

function parseStrictly(args: string[], options: ParserOptions): Invocation {
  let parsed: ReturnType<typeof parseArgs>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const values: Record<string, string> = {};
  const lists: Record<string, string[]> = {};
  const flags = new Set<string>();
  for (const [name, value] of Object.entries(parsed.values)) {
    if (typeof value === "string") values[name] = value;
    else if (Array.isArray(value)) lists[name] = value.map(String);
    else flags.add(name);
  }
  return { options: values, lists, flags, operands: parsed.positionals };
}

/** Undefined if help is asked for. */
export function parseInvocation(command: Command, args: string[]): Invocation | undefined {
  const options = parserOptions(command);
  const end = command.optionsComeFirst ? endOfOptions(args, options) : args.length;
  const parsed = parseStrictly(args.slice(0, end), options);
  if (parsed.flags.has("help")) return undefined;

  const operands = [...parsed.operands, ...args.slice(end)];
  const { least, most = Number.POSITIVE_INFINITY } = command.operands;
  if (operands.length < least) throw new UsageError("an operand is missing");
  if (operands.length > most) throw new UsageError("there are too many operands");
  return { ...parsed, operands };
}
