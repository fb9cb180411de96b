// The one extension point: a dialect is plain data, which is merged into the conversion table.

import { type ArgumentKind, type Grammar, maskOf, type Reference } from "../syntax/directive.js";
import { directivePattern } from "../syntax/parser.js";
import { fetchArgument, reject } from "./arguments.js";
import type { Measure } from "./measure.js";
import { STANDARD } from "./printers/conversions.js";
import { padNumber, padText } from "./printers/layout.js";
import type { TableEntry } from "./settings.js";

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

function escaped(characters: string): string {
  return characters.replace(/\W/g, "\\$&");
}

function adapt({ takes, print }: Conversion): TableEntry {
  return {
    takes,
    print: (_, step, settings, args = []) => {
      const positionOf = (index: number): Reference =>
        index ? (step.argument as number) + index : step.argument;
      const values = takes.map((_, index) => fetchArgument(args, positionOf(index), step));
      const field: Field = {
        ...step,
        measure: settings.measure,
        standard: (value, changes) => {
          const changed = { ...step, ...settings, ...changes };
          changed.mask = maskOf(changed.flags, changed.length);
          return (STANDARD.conversions[changed.conversion] as TableEntry).print(
            value,
            changed,
            changed,
          );
        },
        pad: (text, prefix) =>
          prefix === undefined
            ? padText(text, step, settings)
            : padNumber(prefix, text, step.mask, step.width, settings.measure, String),
        reject: (expected, index = 0) => reject(values[index], expected, step, positionOf(index)),
      };
      return `${print(field, ...values)}`;
    },
  };
}

export function dialectGrammar({
  flags = "",
  lengths = [],
  conversions,
}: Dialect): Grammar<TableEntry> {
  const table = { ...STANDARD.conversions };
  for (const [letter, conversion] of Object.entries(conversions)) table[letter] = adapt(conversion);
  // A modifier counts only before a conversion. That tells `hv` from `h`, and leaves room for a %j.
  const guard = `(?=[${escaped(Object.keys(table).join(""))}])`;
  return {
    pattern: directivePattern(escaped(flags), lengths.join("|"), guard),
    conversions: table,
  };
}
