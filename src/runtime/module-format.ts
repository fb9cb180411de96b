// What generated modules hold. Libraries publish such modules, so this is a stored format: every
// later release reads each earlier version, and a change to it takes a new one.

import type { withAddresses } from "../format/addresses.js";
import type { Conversions } from "../format/printers/conversion-groups.js";
import type { LocaleName } from "../locale/names/parser.js";
import type { LocaleRecord } from "../locale/numbers/record.js";
import type { hostDates } from "../translate/printing/dates.js";
import type { FractionForms } from "../translate/printing/store.js";

export const MODULE_VERSION = 1;

/** Each key is the names that share its value, parted by spaces. */
export type NameTable<Value> = Readonly<Record<string, Value>>;

/** What the matcher answers for a name. */
export interface BuiltMatch {
  readonly languages: readonly string[];
  /** Where the locale differs from the name. An empty subtag is dropped. */
  readonly subtags?: Partial<LocaleName>;
  readonly isSource?: boolean;
}

/** A language with no catalog, as the source's may be. */
export interface BuiltLanguage {
  /** BCP 47. */
  readonly language: string;
  readonly direction: "ltr" | "rtl";
  /** For the language in all its scripts and regions. */
  readonly numbers: NameTable<LocaleRecord>;
}

/** By msgid: the translation, or its plural forms. */
export type BuiltMessages = Readonly<Record<string, string | readonly string[]>>;

/** The messages of one context. */
export interface BuiltGroup {
  readonly context?: string;
  /** They are for the `gettext` four: as formats, they do not suit their source. */
  readonly isText?: boolean;
  readonly messages: BuiltMessages;
}

/** The default export of a language's module. */
export interface BuiltCatalog extends BuiltLanguage {
  readonly groups: readonly BuiltGroup[];
  readonly forms: number;
  /** The plural rule. */
  readonly evaluate: (n: bigint) => bigint;
  /** By CLDR category. It has `other`, and those that differ from that. */
  readonly fractions: Readonly<Record<string, FractionForms>>;
}

/** What the index module passes on. */
export interface BuiltTemplate {
  readonly version: number;
  /** The template's file name, for reports. */
  readonly name: string;
  readonly source: BuiltLanguage;
  /** Whether an integer is in the source's category "one", unless only 1 is. */
  readonly countsAsOne?: (n: bigint) => boolean;
  readonly tags: readonly string[];
  /** By the name of each catalog, in order: its tag with its script. */
  readonly fullTags: Readonly<Record<string, string>>;
  readonly loaders: Readonly<Record<string, () => Promise<{ readonly default: BuiltCatalog }>>>;
  /** The best match for a name, and then those that are left when its catalogs cannot be had. */
  readonly matches: NameTable<readonly BuiltMatch[]>;
  /** Other codes for these languages and their regions. */
  readonly aliases: Readonly<Record<string, string>>;
  /** The groups besides the common one that the messages use. */
  readonly conversions: readonly (() => Conversions)[];
  readonly dates?: typeof hostDates;
  /** Absent if no language has marks or digits to keep out of an address, and no message has one. */
  readonly addresses?: typeof withAddresses;
}
