// Compiled against the packed declarations, and never run.

import {
  compile,
  counter,
  createFormatter,
  type FormatArguments,
  type FormatterOptions,
  formatToParts,
  sprintf,
} from "intl-printf";
import { kernel } from "intl-printf/dialects";
import { createTranslator, N_, richText, type Translator } from "intl-printf/gettext";
import { createStdio, dprintf, fprintf, loadTranslator, printf, snprintf } from "intl-printf/node";

declare const dynamic: string;
declare const options: FormatterOptions;
declare const optional: string | undefined;

sprintf("no directives, 100%%");
sprintf("%s %d %f %c %p %n", null, 1n, "1.5", "x", null, counter());
sprintf("%-+ #0'I12.3hhd %.f %llx %w32u %wf8b %LG %zu %hS %D", 1, 2, 3, 4, 5, 6, 7, "s", 8);
sprintf("%*.*f %%s", 1, 2, 3);
sprintf("%3$s %1$*2$.*2$d", 1, 2, "s");
sprintf("%2$d", undefined, 1);
sprintf("%(user)s %(count)'05d", { user: "Ada", count: 1 });
sprintf(dynamic, 1, "a", undefined);
sprintf(`${dynamic}: %d`, "anything");
sprintf("%m %s");

// @ts-expect-error: missing
sprintf("%s %d", "a");
// @ts-expect-error: surplus
sprintf("%s", "a", "b");
// @ts-expect-error: %% takes nothing
sprintf("%%d", 1);
// @ts-expect-error: not a decimal string
sprintf("%d", "12px");
// @ts-expect-error: may be any string
sprintf("%'.2f", dynamic);
// @ts-expect-error: a boolean
sprintf("%w64x", true);
// @ts-expect-error: may be undefined
sprintf("%s", optional);
// @ts-expect-error: the width
sprintf("%*d", "wide", 1);
// @ts-expect-error: the precision
sprintf("%1$.*2$f", 1, "long");
// @ts-expect-error: swapped
sprintf("%2$s %1$d", "a", 1);
// @ts-expect-error: both uses count
sprintf("%1$s %1$d", "a");
// @ts-expect-error: a skipped position still needs its place
sprintf("%2$d", 1);
// @ts-expect-error: a missing name
sprintf("%(a)s %(b)s", { a: 1 });
// @ts-expect-error: a wrongly typed name
sprintf("%(a)d", { a: "x" });
// @ts-expect-error: not from counter()
sprintf("%n", { value: 0 });
// @ts-expect-error: mixed styles
sprintf("%s %1$s", "a");

const german = createFormatter({ locale: "de" });
const { t, tn, tp, tnp, parts } = createTranslator({ catalogs: [] });
compile("%d")(1);
german.compile("%(a)s")({ a: 1 });
snprintf(null, 0, "%d", 1);
tn("One file", "%d files", 2);
tn("One file in %2$s", "%d files in %s", 2, 2, "tmp");
tn("%s has a file", "%s has files", 2, "Ada");
tnp("menu", "file", "files", 2n);
// @ts-expect-error
compile("%d")("x");
// @ts-expect-error
formatToParts("%d");
// @ts-expect-error
german.sprintf("%d", "x");
// @ts-expect-error
german.formatToParts("%d", "x");
// @ts-expect-error
printf("%d", "x");
// @ts-expect-error
fprintf({ write() {} }, "%d");
// @ts-expect-error
dprintf(1, "%d", "x");
// @ts-expect-error
snprintf(null, 0, "%d");
// @ts-expect-error
createStdio(german).asprintf("%d", "x");
// @ts-expect-error
t("%d", "x");
// @ts-expect-error
tp("menu", "%s");
// @ts-expect-error: n stands in for one argument only
tn("%d file in %s", "%d files in %s", 2);
// @ts-expect-error
tnp("menu", "%d file", "%d files", 2, "x");
// @ts-expect-error
parts.t("%d", "x");
// @ts-expect-error
loadTranslator({ domain: "a", directory: "b" }).t("%d", "x");

const inKernel = createFormatter({ dialect: kernel });
inKernel.sprintf("%b", 3, "\x08\x01ON");
createStdio(inKernel).printf("%D", "AAAA", ":");
createTranslator({ dialect: kernel }).tn("%b", "%b", 1, 3, "\x08\x01ON");
createFormatter(options).sprintf("%d", "may be a dialect");

function wrapper<Format extends string>(format: Format, ...args: FormatArguments<Format>) {
  return sprintf(format, ...args);
}
wrapper("%d", 1);
// @ts-expect-error
wrapper("%d", "x");

declare const ok: boolean;
sprintf(ok ? "%d of %d" : "%d", 1, 2);
sprintf(ok ? "yes" : "no");
sprintf(ok ? "%s" : "%d", 1);
sprintf(ok ? "%(a)s" : "%(b)d", { a: "", b: 1 });
sprintf(ok ? "%d" : dynamic, "anything");
// @ts-expect-error: too few for one branch
sprintf(ok ? "%d of %d" : "%d", 1);
// @ts-expect-error: wrong for one branch
sprintf(ok ? "%s" : "%d", "x");
// @ts-expect-error: one branch lacks its name
sprintf(ok ? "%(a)s" : "%(b)d", { a: "" });
// @ts-expect-error: one branch is invalid
sprintf(ok ? "50%" : "half");
// @ts-expect-error: no conversion
t("Up to 50%");
// @ts-expect-error: an unknown conversion
t("50%, %s", "a");
// @ts-expect-error: the singular is invalid
tn("1%", "%d%%", 2);
// @ts-expect-error: the plural is invalid
tn("1%%", "%d%", 2);
inKernel.sprintf("50%!");

const translator = createTranslator({ numbers: "cldr", timeZone: "UTC" });
const { td } = translator;
td("%(weekday)s, %(hour12)d:%(minute).2d %(dayPeriod)s", new Date());
td("today", 0);
td(dynamic, 0);
// @ts-expect-error: no such field
td("%(weekDay)s", 0);
// @ts-expect-error: a name is no number
td("%(month)d", 0);
// @ts-expect-error: no field is named
td("%s", 0);
// @ts-expect-error: no date
td("%(day)d", "2022-07-03");
t(N_("%d"), 1);

interface Branch {
  children: (string | Branch)[];
}
export const nodes: (string | Branch)[] = richText(translator, {
  b: (children: (string | Branch)[]) => ({ children }),
}).t("<b>%s</b> has %d", { children: [] }, 1);
// @ts-expect-error
richText(translator).t("%d", "x");
// @ts-expect-error
richText(translator).tn("%d in %s", "%d in %s", 2);

sprintf("%'s %'s % d", 1.5, "text", "1.5");
td("%(era)s %(localYear)d %(localMonth)s %(localMonthNumber)d %(localDay)d %(hour11)d", 0);
td("%(day)d", { epochMilliseconds: 0 });
// @ts-expect-error: an era is a name
td("%(era)d", 0);
// @ts-expect-error: no date of Temporal's
td("%(day)d", { year: 2025, month: 3, day: 21 });

enum Gender {
  Female = "female",
  Male = "male",
}
declare const gender: "female" | "male" | undefined;
const { select, ordinal } = translator;
select(gender, { female: null, male: null, other: "%s signed in" }, "Ada");
select(Gender.Female, { [Gender.Female]: "She", other: "They" });
select(null, { female: "%s and her %d", other: "%s" }, "Ada", 2);
select(dynamic, { female: "%(a)s", other: "%(b)d" }, { a: "", b: 1 });
select(dynamic, { female: dynamic, other: "%d" }, "anything");
parts.select(gender, { other: "%d" }, 1);
ordinal(21, { one: "%dst", two: "%dnd", few: "%drd", other: "%dth" });
ordinal(1n, { one: "first", other: "%dth" });
ordinal(2, { zero: "%s is %d", many: "%s is %d", other: "%s is %dth" }, "Ada", 2);
createTranslator({ dialect: kernel }).select("a", { other: "%b" }, 3, "\x08\x01ON");
// @ts-expect-error: no other
select(gender, { female: "She" });
// @ts-expect-error: other needs a text
select(gender, { female: "She", other: null });
// @ts-expect-error: a number is no key
select(1, { other: "They" });
// @ts-expect-error: too few for one variant
select(gender, { female: "%s and %s", other: "%s" }, "Ada");
// @ts-expect-error: wrong for one variant
select(gender, { female: "%d", other: "%s" }, "Ada");
// @ts-expect-error: one variant is invalid
select(gender, { female: "50%", other: "half" });
// @ts-expect-error: no other
ordinal(1, { one: "%dst" });
// @ts-expect-error: no such category
ordinal(1, { first: "%dst", other: "%dth" });
// @ts-expect-error: only select has null
ordinal(1, { one: null, other: "%dth" });
// @ts-expect-error: n stands in for one argument only
ordinal(1, { one: "%dst of %d", other: "%dth" });
// @ts-expect-error: wrong for one variant
ordinal(1, { one: "%s", other: "%dth" }, "x");

type Wrapped = Omit<Translator, "parts" | "language" | "direction" | "localeName">;
export const wrapped: Wrapped = {
  t: (...args) => translator.t(...args),
  tn: (...args) => translator.tn(...args),
  tp: (...args) => translator.tp(...args),
  tnp: (...args) => translator.tnp(...args),
  td: (...args) => translator.td(...args),
  select: (...args) => translator.select(...args),
  ordinal: (...args) => translator.ordinal(...args),
  gettext: (...args) => translator.gettext(...args),
  ngettext: (...args) => translator.ngettext(...args),
  pgettext: (...args) => translator.pgettext(...args),
  npgettext: (...args) => translator.npgettext(...args),
};
