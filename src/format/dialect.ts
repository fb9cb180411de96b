// The one extension point: a dialect is plain data, which is merged into the conversion table.

import { type ArgumentKind, type Grammar, referenceOf } from "../syntax/directive.js";
import { readFlags } from "../syntax/flags.js";
import { directivePattern } from "../syntax/scanner.js";
import { fetchArgument, reject } from "./arguments.js";
import { padNumber, padText } from "./printers/layout.js";
import type { Settings, Step, TableEntry } from "./settings.js";
import { STANDARD } from "./standard-grammar.js";
import type { Measure } from "./width/measure.js";

/**
 * What a directive asks for, with each `*` resolved.
 * @example field.standard(value, { conversion: "x", precision: 2 });
 */
export interface FieldSpecification {
  readonly conversion: string;
  /** As written. A negative `*` width adds a `-`. */
  readonly flags: string;
  /** 0 if absent. */
  readonly width: number;
  /** -1 if absent. */
  readonly precision: number;
  readonly length: string;
  readonly measure: Measure;
}

/**
 * The field that a conversion is to print, and the engine's services for it.
 * @example const print = (field: Field, value: unknown) => field.pad(JSON.stringify(value));
 */
export interface Field extends FieldSpecification {
  /** Prints `value` by the standard table, as this field or with `changes` to it. */
  readonly standard: (value: unknown, changes?: Partial<FieldSpecification>) => string;
  /** Pads to the width with spaces. With a sign or `prefix`, even an empty one, `0` applies. */
  readonly pad: (text: string, prefix?: string) => string;
  /** Throws the `argument-type` error: value `index` of this conversion "must be `expected`". */
  readonly reject: (expected: string, index?: number) => never;
}

/**
 * One entry of the conversion table.
 * @example const m: Conversion = { takes: [], print: (field) => field.pad(lastError.message) };
 */
export interface Conversion {
  /** The kind of each argument that it consumes. */
  readonly takes: readonly ArgumentKind[];
  readonly print: (field: Field, ...values: unknown[]) => string;
}

/**
 * Conversions, by letter, that join or replace the standard ones, and further flag characters
 * and length modifiers.
 * @example
 * const json: Dialect = {
 *   conversions: { J: { takes: ["string"], print: (field, value) => field.pad(JSON.stringify(value)) } },
 * };
 */
export interface Dialect {
  readonly flags?: string;
  readonly lengths?: readonly string[];
  readonly conversions: Readonly<Record<string, Conversion>>;
}

function printStandard(
  value: unknown,
  { measure, ...changed }: FieldSpecification,
  step: Step,
  settings: Settings,
): string {
  const { print } = STANDARD.conversions[changed.conversion] as TableEntry;
  const changedStep = { ...step, ...changed, has: readFlags(changed.flags), isBare: false };
  return print(value, changedStep, { ...settings, measure }, []);
}

function createField(values: readonly unknown[], step: Step, settings: Settings): Field {
  const { conversion, flags, width, precision, length } = step;
  const { measure } = settings;
  const specification = { conversion, flags, width, precision, length, measure };
  return {
    ...specification,
    standard: (value, changes) =>
      printStandard(value, { ...specification, ...changes }, step, settings),
    pad: (body, prefix) => {
      if (prefix === undefined) return padText(body, step, measure);
      // The text may be in any script, so it has to be measured.
      const notation = { ...settings.notations.otherBases, isAscii: false };
      return padNumber({ prefix, body, notation, takesZeros: true }, step, measure);
    },
    reject: (expected, index = 0) =>
      reject(values[index], expected, step, referenceOf(step, index)),
  };
}

function toTableEntry({ takes, print }: Conversion): TableEntry {
  return {
    takes,
    verbatim: undefined,
    finish: undefined,
    print: (_first, step, settings, args) => {
      const values = takes.map((_kind, index) =>
        fetchArgument(args, referenceOf(step, index), step),
      );
      return `${print(createField(values, step, settings), ...values)}`;
    },
  };
}

/** For use in a character class. */
function escaped(characters: string): string {
  return characters.replace(/\W/g, "\\$&");
}

export function dialectGrammar(dialect: Dialect): Grammar<TableEntry> {
  const { flags = "", lengths = [] } = dialect;
  const conversions = { ...STANDARD.conversions };
  for (const [letter, conversion] of Object.entries(dialect.conversions)) {
    conversions[letter] = toTableEntry(conversion);
  }
  // A modifier counts only before a conversion. That tells `hv` from `h`, and leaves room for a %j.
  const guard = `(?=[${escaped(Object.keys(conversions).join(""))}])`;
  return { pattern: directivePattern(escaped(flags), lengths.join("|"), guard), conversions };
}
