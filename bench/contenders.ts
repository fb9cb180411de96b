// Who is measured. A contender loads only its own package, in its own process.

import { createRequire } from "node:module";
import { GREETING, MANY, MESSAGES, ONE, PROBE, realCatalog } from "./messages.js";
import { greetings, type Row, type Run, WORKLOADS, type Workload } from "./workloads.js";

export interface Task {
  readonly name: string;
  readonly run: Run;
  /** The argument lists of one batch. Making them is not timed. */
  readonly rows: () => readonly Row[];
}

type Sprintf = (format: string, ...args: unknown[]) => string;

const require = createRequire(import.meta.url);
let serial = 0;

/** Calls with a fixed number of arguments, as a program would. */
function caller(sprintf: Sprintf, { format, rows, firstUse }: Workload): Run {
  const arity = rows[0]?.length;
  if (firstUse && arity === 2) return (r) => sprintf(r[2], r[0], r[1]);
  if (firstUse) return (r) => sprintf(r[5], r[0], r[1], r[2], r[3], r[4]);
  if (arity === 1) return (r) => sprintf(format, r[0]);
  if (arity === 2) return (r) => sprintf(format, r[0], r[1]);
  if (arity === 3) return (r) => sprintf(format, r[0], r[1], r[2]);
  return (r) => sprintf(format, r[0], r[1], r[2], r[3], r[4]);
}

function formatting(runOf: (workload: Workload) => Run | undefined): Task[] {
  return WORKLOADS.flatMap((workload) => {
    const { name, format, rows, firstUse } = workload;
    const run = runOf(workload);
    const fresh = (): Row[] => rows.map((row) => [...row, [format, serial++].join(" ")]);
    return run ? { name, run, rows: firstUse ? fresh : () => rows } : [];
  });
}

function printf(sprintf: Sprintf): Task[] {
  return formatting((workload) => (workload.locale ? undefined : caller(sprintf, workload)));
}

function numberFormat(NumberFormat: typeof Intl.NumberFormat): Task[] {
  return formatting(({ intl, locale = "en" }) => {
    const reused = intl && new NumberFormat(locale, intl);
    return reused && ((r) => reused.format(r[0]));
  });
}

function translating(t: Run, tn: Run): Task[] {
  return [
    { name: "t", run: t, rows: () => greetings },
    { name: "tn", run: tn, rows: () => greetings },
  ];
}

function reading(read: (bytes: Buffer, kind: "po" | "mo") => string): Task[] {
  const files = realCatalog();
  return (["po", "mo"] as const).map((kind) => ({
    name: `reading ${kind.toUpperCase()}`,
    run: (r) => read(r[0], kind),
    rows: () => [[files[kind]]],
  }));
}

export const OURS = "intl-printf";
export const FLOOR = "template literal";

export const CONTENDERS: Readonly<Record<string, () => Promise<Task[]>>> = {
  [OURS]: async () => {
    const { createFormatter, sprintf } = await import("intl-printf");
    const { createTranslator, parseCatalog } = await import("intl-printf/gettext");
    const tr = createTranslator({ catalogs: [parseCatalog(MESSAGES)] });
    return [
      ...formatting((workload) => {
        const { locale } = workload;
        return caller(locale ? createFormatter({ locale }).sprintf : sprintf, workload);
      }),
      ...translating(
        (r) => tr.t(GREETING, r[0], r[1]),
        (r) => tr.tn(ONE, MANY, r[1]),
      ),
      ...reading((bytes) => createTranslator({ catalogs: [parseCatalog(bytes)] }).gettext(PROBE)),
    ];
  },
  [FLOOR]: async () => formatting(({ literal }) => literal),
  "sprintf-js": async () => printf(require("sprintf-js").sprintf),
  "fast-printf": async () => printf(require("fast-printf").printf),
  printj: async () => printf(require("printj").sprintf),
  "@tannin/sprintf": async () => printf((await import("@tannin/sprintf")).default as Sprintf),
  "Intl.NumberFormat": async () => numberFormat(Intl.NumberFormat),
  "@formatjs/intl-numberformat": async () => {
    const { NumberFormat } = require("@formatjs/intl-numberformat");
    // Its locale data registers itself with the global constructor.
    Object.assign(Intl, { NumberFormat });
    for (const locale of ["en", "en-IN", "de"])
      require(`@formatjs/intl-numberformat/locale-data/${locale}.js`);
    return numberFormat(NumberFormat);
  },
  "@wordpress/i18n": async () => {
    const { createI18n, sprintf } = require("@wordpress/i18n");
    const i18n = createI18n(MESSAGES);
    return translating(
      (r) => sprintf(i18n.__(GREETING), r[0], r[1]),
      (r) => sprintf(i18n._n(ONE, MANY, r[1]), r[1]),
    );
  },
  jed: async () => {
    const Jed = require("jed");
    const jed = new Jed({ domain: "messages", locale_data: { messages: MESSAGES } });
    return translating(
      (r) => Jed.sprintf(jed.gettext(GREETING), r[0], r[1]),
      (r) => Jed.sprintf(jed.ngettext(ONE, MANY, r[1]), r[1]),
    );
  },
  "gettext-parser": async () => {
    const parsers = require("gettext-parser");
    return reading((bytes, kind) => parsers[kind].parse(bytes).translations[""][PROBE].msgstr[0]);
  },
};
