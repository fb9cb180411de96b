// The types of the first release, and the fields of those that users fill in. It must compile.

import type * as main from "intl-printf";
import type * as check from "intl-printf/check";
import type * as gettext from "intl-printf/gettext";
import type * as node from "intl-printf/node";

type FormatterOption = "locale" | "grouping" | "rounding" | "measure" | "dialect" | "strict";
type Specification = "conversion" | "flags" | "width" | "precision" | "length" | "measure";

export type Released = [
  main.ArgumentKind,
  Pick<main.Conversion, "takes" | "print">,
  main.Counter,
  Pick<main.DateFieldOptions, "locale" | "timeZone">,
  main.DateFields,
  Pick<main.Dialect, "flags" | "lengths" | "conversions">,
  Pick<main.Field, Specification | "standard" | "pad" | "reject">,
  Pick<main.FieldSpecification, Specification>,
  main.FormatArguments<"%d">,
  main.FormatErrorCode,
  main.Formatter,
  main.Formatter<false>,
  Pick<main.FormatterOptions, FormatterOption | "isolate">,
  main.LocaleOption,
  Pick<main.LocaleRecord, "digits" | "native" | "minimumGroupingDigits">,
  main.Measure,
  main.NumberFormatSource,
  Pick<main.NumberSymbols, "decimalPoint" | "thousandsSep" | "grouping">,
  main.Numeric,
  main.Part,
  main.Printable,
  main.Rounding,
  check.Diagnostic,
  check.DiagnosticCode,
  gettext.MessageFunctions<string>,
  gettext.TranslationFault,
  gettext.Translator,
  gettext.Translator<false>,
  Pick<gettext.TranslatorOptions, FormatterOption | "isolate" | "catalogs" | "onError">,
  node.KernelLog,
  Pick<node.KernelLogOptions, "console" | "tty" | "log">,
  Pick<node.LoadOptions, FormatterOption | "domain" | "directory" | "sourceLanguage" | "onError">,
  node.Stdio,
  node.TextSink,
];

// Users build these records themselves, so a new field must be optional.
export const record: main.LocaleRecord = { decimalPoint: ",", thousandsSep: ".", grouping: [3] };
export const entry: gettext.CatalogEntry = {
  context: undefined,
  id: "Open",
  plural: undefined,
  translations: ["Öffnen"],
  flags: [],
};
export const catalog: gettext.Catalog = {
  headers: {},
  headerEntry: undefined,
  entries: [entry],
  text: undefined,
};
