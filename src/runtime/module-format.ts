// What generated modules hold. Libraries publish such modules, so this is a stored format: every
// later release reads each earlier version, and a change to it takes a new one.

import type { RecordedNames } from "../date/date-locale.js";
import type { withAddresses } from "../format/addresses.js";
import type { Conversions } from "../format/printers/conversion-groups.js";
import type { LocaleName } from "../locale/names/parser.js";
import type { LocaleRecord } from "../locale/numbers/record.js";
import type { DatePrinter } from "../translate/printing/dates.js";
import type { MessageKey } from "../translate/printing/reports.js";
import type { Resolver } from "../translate/printing/resolver-parts.js";
import type { FractionForms } from "../translate/printing/store.js";

export const MODULE_VERSION = 2;

/** Each key is the names that share its value, parted by spaces. */
export type NameTable<Value> = Readonly<Record<string, Value>>;

/** What the matcher answers for a name. */
export interface BuiltMatch {
  readonly languages: readonly string[];
  /** Where the locale differs from the name, once that is in the script of the catalog. An empty subtag is dropped. */
  readonly subtags?: Partial<LocaleName>;
  readonly isSource?: boolean;
}

export interface MatchTables {
  /** The best match for a name, and then those that are left when its catalogs cannot be had. */
  readonly matches: NameTable<readonly BuiltMatch[]>;
  /** Other codes for these languages and their regions. */
  readonly aliases: Readonly<Record<string, string>>;
  /** Each language whose rows go by script, with each script that it has a text in. Not in version 1. */
  readonly scripts?: readonly string[];
  /** By the name of each catalog, in order: its tag with its script. */
  readonly fullTags: Readonly<Record<string, string>>;
}

export interface BuiltDateNames {
  readonly usual: RecordedNames;
  /** What differs from those, by the longest start of a tag. */
  readonly regional: NameTable<Partial<RecordedNames>>;
}

/** A language with no catalog, as the source's may be. */
export interface BuiltLanguage {
  /** BCP 47. */
  readonly language: string;
  readonly direction: "ltr" | "rtl";
  /** For the language in all its scripts and regions. */
  readonly numbers: NameTable<LocaleRecord>;
  /** Only if the template has a date. */
  readonly dates?: BuiltDateNames;
}

export interface BuiltPlurals {
  readonly forms: number;
  /** The plural rule. */
  readonly evaluate: (n: bigint) => bigint;
  /** By CLDR category. It has `other`, and those that differ from that. */
  readonly fractions: Readonly<Record<string, FractionForms>>;
}

/** What makes a message's fingerprint. No two messages of the template share one. */
export interface Keying {
  readonly seed: number;
  /** Fingerprints are below this. */
  readonly range: number;
}

/** The default export of a part's module. */
export interface BuiltMessages {
  /** The texts' fingerprints, which rise. Each is its distance from the one before, in base 36; commas part them. */
  readonly keys: string;
  /** A translation, or its plural forms. In a template with parts, "" is an untranslated message. */
  readonly texts: readonly (string | readonly string[])[];
  /** The indices of those for the `gettext` four: as formats, they do not suit their source. */
  readonly plain?: readonly number[];
}

/** The default export of a language's module, with the messages that are in no part. */
export interface BuiltCatalog extends BuiltLanguage, BuiltPlurals, Keying, BuiltMessages {}

export type ModuleLoader<Content> = () => Promise<{ readonly default: Content }>;

/** Makes `td`. `languageAt` goes by the indices of the resolver's `localeAt`. */
export type DateFeature = (
  resolver: Resolver,
  timeZone: string | undefined,
  languageAt: (index: number) => BuiltLanguage,
  onStale: (message: MessageKey) => void,
) => DatePrinter;

/** What the index module passes on, in any version. */
export interface BuiltIndex<Catalog> extends MatchTables {
  /** The template's file name, for reports. */
  readonly name: string;
  readonly source: BuiltLanguage;
  /** Whether an integer is in the source's category "one", unless only 1 is. */
  readonly countsAsOne?: (n: bigint) => boolean;
  readonly tags: readonly string[];
  readonly loaders: Readonly<Record<string, ModuleLoader<Catalog>>>;
  /** The groups besides the common one that the messages use. */
  readonly conversions: readonly (() => Conversions)[];
  readonly dates?: DateFeature;
  /** Absent if no language has marks or digits to keep out of an address, and no message has one. */
  readonly addresses?: typeof withAddresses;
}

export interface BuiltParts {
  /** By part, and then by the name of a catalog. A part with no message has none. */
  readonly loaders: Readonly<Record<string, Readonly<Record<string, ModuleLoader<BuiltMessages>>>>>;
  /** Under a dev server: gives the parts that use a message, unless it is in the base. */
  readonly uses?: (message: MessageKey) => readonly string[] | undefined;
}
