// The types that 5ca9f5a added, and ways in which programs use them. It must compile.

/// <reference types="intl-printf/client" />

import type * as main from "intl-printf";
import type * as check from "intl-printf/check";
import * as gettext from "intl-printf/gettext";
import type loader from "intl-printf/loader";
import type * as node from "intl-printf/node";
import { rich, TranslatorProvider, useTranslator } from "intl-printf/react";
import intlPrintf from "intl-printf/vite";
import { createElement, type ReactNode } from "react";
import imported from "./ru.po";

type Shared = "numbers" | "sourceLanguage" | "timeZone" | "onError";
type DateName =
  "weekday" | "shortWeekday" | "month" | "shortMonth" | "standaloneMonth" | "dayPeriod";
type DateNumber = "monthNumber" | "day" | "year" | "hour" | "hour12" | "minute" | "second";

export type Released = [
  main.WantedLocales,
  Pick<main.FormatterOptions, "numbers">,
  Pick<main.LocaleRecord, "signs" | "defaultDigits">,
  Pick<main.DateFields, DateName | DateNumber>,
  Pick<gettext.Localizer, "languages" | "translator">,
  gettext.Localizer<false>,
  Pick<gettext.LocalizerOptions, Shared | "catalogs">,
  gettext.RichTags<object>,
  Pick<gettext.Translator, "td" | "language" | "direction" | "localeName">,
  Pick<gettext.TranslatorOptions, Shared>,
  Pick<node.LoadLocalizerOptions, Shared | "directory" | "domain">,
  Pick<node.SyncLocalizer, "languages" | "translator">,
  node.SyncLocalizer<false>,
  typeof loader,
];

export const codes: check.DiagnosticCode[] = [
  "invalid-directive",
  "extra-argument",
  "missing-argument",
  "skipped-argument",
  "mixed-arguments",
  "changed-type",
  "huge-width",
  "newline",
  "full-width-sign",
  "reversed-directive",
  "space-in-directive",
  "missing-dollar",
  "missing-letter",
  "invisible-mark",
  "percent-before-number",
  "system-error",
  "foreign-syntax",
  "unusable",
  "missing-tag",
  "unknown-tag",
  "unpaired-tag",
  "invalid-source",
  "conflicting-sources",
  "missing-fraction",
  "empty-form",
  "plural-count",
  "plural-rule",
  "duplicate-entry",
  "empty-catalog",
];

export const catalog: gettext.Catalog = imported;
export const plugin = intlPrintf({ strict: true });

declare const translator: gettext.Translator;
export const provider = createElement(TranslatorProvider, { translator }, "text");
export const hook: () => gettext.Translator = useTranslator;
export const label: "Open" = gettext.N_("Open");
export const dates: string[] = [translator.td("%(day)d", 0), translator.td("%(day)d", new Date())];

export const localizer: gettext.Localizer = gettext.createLocalizer({
  catalogs: { de: catalog, fr: { default: catalog }, it: async () => catalog },
  onError: ({ message, line, id }) => [message, line, id],
});

// Users implement this by hand, so it gains no member.
export const stub: gettext.MessageFunctions<string> = {
  t: (id, ..._args) => id,
  tn: (one, _many, _n, ..._args) => one,
  tp: (_context, id, ..._args) => id,
  tnp: (_context, one, _many, _n, ..._args) => one,
};
export const nodes: gettext.MessageFunctions<ReactNode[]> = rich(translator);
export const pieces: gettext.MessageFunctions<string[]> = gettext.richText(translator);

export function both<Id extends string>(id: Id, ...args: main.FormatArguments<Id>) {
  return [translator.t(id, ...args), rich(translator).t(id, ...args)];
}
