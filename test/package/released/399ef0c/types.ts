// The types that 399ef0c added, and ways in which programs use them. It must compile.

/// <reference types="intl-printf/client" />

import type * as main from "intl-printf";
import type * as check from "intl-printf/check";
import * as gettext from "intl-printf/gettext";
import * as node from "intl-printf/node";
import { rich } from "intl-printf/react";
import type { BuiltLocalizerOptions } from "intl-printf/runtime";
import intlPrintf from "intl-printf/vite";
import type { ReactNode } from "react";
import { createLocalizer as bundled } from "./esm/index.js";
import { createLocalizer as imported } from "./po/messages.pot";

type LocalField = "localYear" | "localMonth" | "localMonthNumber" | "localDay" | "era";

export type Released = [
  Pick<main.DateFields, "hour11" | LocalField>,
  Pick<BuiltLocalizerOptions, "timeZone" | "onError" | "onMissing" | "rounding" | "isolate">,
  Pick<gettext.Localizer, "tags">,
  Pick<gettext.LocalizerOptions, "onMissing">,
  Pick<gettext.Translator, "select" | "ordinal">,
  Pick<gettext.Translator["parts"], "select" | "ordinal">,
  Pick<gettext.TranslatorOptions, "onMissing">,
  gettext.VariantFunctions<string, false>,
  Pick<node.LoadLocalizerOptions, "onMissing">,
  Pick<node.SyncLocalizer, "tags">,
];

export const codes: check.DiagnosticCode[] = [
  "raw-number",
  "merge-conflict",
  "changed-markup",
  "wrong-script",
  "untranslated",
  "fuzzy",
];

export const plugin = intlPrintf({ strict: true, sourceLanguage: "de" });
export const wanted: main.WantedLocales = node.environmentLocales();

export const localizers: gettext.Localizer[] = [
  bundled(),
  imported({ timeZone: "UTC", onMissing: ({ context, id, language }) => [context, id, language] }),
];
export const zoned: Promise<gettext.Translator> = imported().translator("de", { timeZone: null });

declare const translator: gettext.Translator;
export const texts: string[] = [
  translator.t("%'s km", 1.5),
  translator.select(undefined, { female: null, other: "%s signed in" }, "Ada"),
  translator.ordinal(2n, { one: "%dst", other: "%dth" }),
  gettext.html(translator, { b: (inner) => `<b>${inner}</b>` }).t("<b>%s</b>", "Ada"),
];
export const nodes: gettext.VariantFunctions<ReactNode[]> = rich(translator);

// Users implement these by hand, as for their tests, so they gain no member.
export const localizer: gettext.Localizer = {
  languages: [],
  tags: ["en"],
  translator: async () => translator,
};
export const syncLocalizer: node.SyncLocalizer = { ...localizer, translator: () => translator };
export const variants: gettext.VariantFunctions<string, false> = {
  select: (_key: string | null | undefined, { other }, ..._args) => other,
  ordinal: (_n: number | bigint, { other }, ..._args) => other,
};
const { t, tn, tp, tnp, td, select, ordinal, parts, language, direction, localeName } = translator;
export const stub: gettext.Translator = {
  ...{ t, tn, tp, tnp, td, select, ordinal, parts, language, direction, localeName },
  gettext: translator.gettext,
  ngettext: translator.ngettext,
  pgettext: translator.pgettext,
  npgettext: translator.npgettext,
};
