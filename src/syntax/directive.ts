// What the parser returns, and the grammar that it is given.

import type { Span } from "./format-error.js";

/**
 * What a conversion consumes. A translation may not change an argument's kind.
 * @example const takes: ArgumentKind[] = ["integer", "string"];
 */
export type ArgumentKind = "integer" | "float" | "string" | "character" | "pointer" | "count";

/** A 1-based position or a name; 0 where no argument is taken. */
export type Reference = number | string;

/** The bits of `Directive.mask`. A const enum, so that the compiler inlines them. */
export const enum Flag {
  Left = 2,
  Plus = 4,
  Space = 8,
  Alternate = 16,
  Zero = 32,
  Group = 64,
  Native = 128,
  /** The length modifier may stand for fewer than 64 bits. */
  Narrow = 768,
  /** What no fast path handles. */
  Rare = Alternate | Native | Narrow,
}

/** The mask of a directive's flags and length modifier. Bit 0 takes all other characters. */
export function maskOf(flags: string, length: string): number {
  let mask = 0;
  for (const character of flags + length) mask |= 1 << ("-+ #0'Ihw".indexOf(character) + 1);
  return mask;
}

/** What the parser must know of a conversion. */
export interface ConversionSyntax {
  readonly takes: readonly ArgumentKind[];
}

export interface Grammar<Entry extends ConversionSyntax = ConversionSyntax> {
  /** From `directivePattern`. */
  readonly pattern: RegExp;
  readonly conversions: Readonly<Record<string, Entry>>;
  /** No conversion's letter can start a flag or a modifier, so right after a % it is the whole. */
  readonly plain?: boolean;
}

export interface Directive<Entry extends ConversionSyntax = ConversionSyntax> extends Span {
  /** A conversion that takes several arguments finds the others right after this one. */
  readonly argument: Reference;
  /** As they were written. */
  readonly flags: string;
  readonly mask: number;
  /** 0 if absent. */
  readonly width: number;
  readonly widthArgument: number;
  /** -1 if absent. */
  readonly precision: number;
  readonly precisionArgument: number;
  readonly length: string;
  readonly conversion: string;
  readonly entry: Entry;
  /** The literal text up to the next directive, with `%%` resolved. */
  readonly tail: string;
}

type ArgumentStyle = "unnumbered" | "numbered" | "named";

export interface ParsedFormat<Entry extends ConversionSyntax = ConversionSyntax> extends Span {
  /** The literal text before the first directive, with `%%` resolved. */
  readonly tail: string;
  readonly directives: readonly Directive<Entry>[];
  /** Undefined if the format takes no argument. */
  readonly style: ArgumentStyle | undefined;
  /** A directive that reads each position, from 1 on; a hole where one is skipped. */
  readonly readers: readonly (Directive<Entry> | undefined)[];
}
