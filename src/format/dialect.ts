// The one extension point: a dialect is plain data, which is merged into the conversion table.

import { following } from "../syntax/argument-uses.js";
import type { ArgumentKind, Grammar } from "../syntax/directive.js";
import { fetchArgument, reject } from "./arguments.js";
import { STANDARD } from "./conversions.js";
import { padNumber, padText } from "./layout.js";
import type { Measure } from "./measure.js";
import type { Settings, Step, TableEntry } from "./settings.js";

/**
 * What a directive asks for, with each `*` resolved.
 * @example field.standard(value, { conversion: "x", precision: 2 });
 */
export interface FieldSpecification {
  readonly conversion: string;
  /** Each flag once. A negative `*` width shows as `-`. */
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
  /** Length modifiers that it accepts besides the standard ones. */
  readonly lengths?: readonly string[];
  readonly print: (field: Field, ...values: unknown[]) => string;
}

/**
 * Conversions, by letter, that join or replace the standard ones, and further flag characters.
 * @example
 * const json: Dialect = {
 *   conversions: { J: { takes: ["string"], print: (field, value) => field.pad(JSON.stringify(value)) } },
 * };
 */
export interface Dialect {
  readonly flags?: string;
  readonly conversions: Readonly<Record<string, Conversion>>;
}

function createField(
  step: Step,
  settings: Settings,
  values: readonly unknown[],
  allFlags: readonly string[],
): Field {
  const { conversion, width, precision, length } = step;
  const flags = allFlags.filter((_, bit) => step.flags & (1 << bit)).join("");
  const specification = { conversion, flags, width, precision, length, measure: settings.measure };
  return {
    ...specification,
    standard: (value, changes) => {
      const wanted = { ...specification, ...changes };
      const entry = STANDARD.conversions[wanted.conversion.charCodeAt(0)];
      if (!entry) throw new TypeError(`%${wanted.conversion} is no standard conversion`);
      const bits = allFlags.reduce(
        (sum, flag, bit) => (wanted.flags.includes(flag) ? sum | (1 << bit) : sum),
        0,
      );
      const changed = { ...step, ...wanted, flags: bits };
      return entry.print(value, changed, { ...settings, measure: wanted.measure }, []);
    },
    pad: (text, prefix) =>
      prefix === undefined
        ? padText(text, step, settings)
        : padNumber(prefix, text, step.flags, width, settings, false),
    reject: (expected, index = 0) =>
      reject(values[index], expected, step, following(step.argument, index)),
  };
}

export function dialectGrammar(dialect: Dialect): Grammar<TableEntry> {
  const flags = STANDARD.flags + (dialect.flags ?? "");
  const conversions = [...STANDARD.conversions];
  const allLengths = [...STANDARD.lengths];
  for (const [letter, { takes, lengths = [], print }] of Object.entries(dialect.conversions)) {
    if (!/^[^\d.*(%]$/.test(letter) || flags.includes(letter)) {
      throw new TypeError(`%${letter} cannot be a conversion: use one letter that is no flag`);
    }
    allLengths.push(...lengths);
    conversions[letter.charCodeAt(0)] = {
      takes,
      lengths: [...STANDARD.lengths, ...lengths],
      print: (first, step, settings, args) => {
        const values = takes.map((_, index) =>
          index ? fetchArgument(args, following(step.argument, index), step) : first,
        );
        return `${print(createField(step, settings, values, [...flags]), ...values)}`;
      },
    };
  }
  return { flags, lengths: allLengths, conversions };
}
