// Checks a whole catalog: its plural rule, duplicates, and each translation that would be served.

import { type Catalog, type CatalogEntry, isHeader, isServed } from "../catalog/catalog.js";
import { FormatError } from "../syntax/format-error.js";
import { asWarning, type Diagnostic, error, type Finding } from "./diagnostic.js";
import { checkTranslation, sourceFault } from "./format-check.js";
import { JAVASCRIPT, LANGUAGES, type Language, tryParse } from "./languages.js";
import { examineRule, OFTEN, type RuleReport } from "./plural-check.js";
import { createLocator, createTracer } from "./positions.js";
import { plainlyHoldsDirectives } from "./unflagged.js";

/** No language has more than six. Each form costs as much as its source is long. */
const MOST_FORMS = 100;

/** The language that the flags name; null if they rule ours out; undefined if they do not say. */
function flaggedLanguage(flags: readonly string[]): Language | null | undefined {
  const names = flags.flatMap((flag) => /^(?:possible-)?(.+)-format$/.exec(flag)?.[1] ?? []);
  return (
    names.map((name) => LANGUAGES.get(name)).find(Boolean) ?? (names.length ? null : undefined)
  );
}

/** The numbers that pick a form, if it stands for so many that it must show every argument. */
function frequentNumbers(form: number, { examples }: RuleReport): readonly number[] | undefined {
  const numbers = examples?.get(form);
  return numbers?.length === OFTEN ? numbers : undefined;
}

function checkForm(entry: CatalogEntry, form: number, rule: RuleReport): Finding[] {
  const { id, plural, translations, flags } = entry;
  const text = translations[form] as string;
  const isPlural = translations.length > 1;
  const flagged = flaggedLanguage(flags);
  const language = flagged ?? JAVASCRIPT;
  const source = tryParse(plural ?? id, language);
  // Jed has no msgid_plural, and the singular is no measure of the other forms.
  const comparable = flagged !== null && (plural !== undefined || !isPlural);
  const numbers = frequentNumbers(form, rule);
  const standard =
    comparable && !(source instanceof FormatError) && (flagged || plainlyHoldsDirectives(source))
      ? { source, language, mayOmit: isPlural && !numbers }
      : undefined;

  const findings = checkTranslation(text, id, standard).map((finding) => {
    const certain = flagged || finding.code === "newline";
    const note =
      isPlural && numbers && finding.code === "missing-argument"
        ? ` This form is used for ${numbers.join(", ")} and so on.`
        : "";
    const noted = { ...finding, message: finding.message + note };
    return certain ? noted : asWarning(noted);
  });
  if (flagged && source instanceof FormatError && form === 0) findings.unshift(sourceFault(source));
  if (text) return findings;
  // For msgfmt, an empty first form makes the whole entry untranslated.
  const empty = error(
    "empty-form",
    `plural form ${form} is empty, so the source is shown. Translate it.`,
  );
  return [findings.some(({ severity }) => severity === "error") ? empty : asWarning(empty)];
}

/** Findings, each with the form that it is in, or -1 if it is about the entry as a whole. */
function checkEntry(entry: CatalogEntry, rule: RuleReport): [Finding, number][] {
  const { id, plural, translations } = entry;
  const found = translations
    .slice(0, MOST_FORMS)
    .flatMap((_, form) =>
      checkForm(entry, form, rule).map((finding): [Finding, number] => [finding, form]),
    );
  const count = translations.length;
  if ((plural !== undefined || count > 1) && rule.forms && count !== rule.forms) {
    const message = `this has ${count} plural form${count > 1 ? "s" : ""}, but the header says that the language has ${rule.forms}. Give one translation for each.`;
    found.unshift([error("plural-count", message), -1]);
  }
  if (
    plural !== undefined &&
    (id.startsWith("\n") !== plural.startsWith("\n") || id.endsWith("\n") !== plural.endsWith("\n"))
  ) {
    found.unshift([
      error(
        "newline",
        "the singular and the plural source differ in a line break (\\n) at one end. Tell the programmers.",
      ),
      -1,
    ]);
  }
  return translations[0] ? found : found.map(([finding, form]) => [asWarning(finding), form]);
}

/** `%lu` and `%<PRIu64>` expand to the same msgid, but are two messages in the file. */
function writtenKey({ context, id, offsets: [end = 0] = [] }: CatalogEntry, text: string): string {
  const macros = text.slice(text.lastIndexOf("msgid", end), end).match(/<PRI\w+>/g);
  return JSON.stringify([context, id, macros]);
}

/** Turns findings into diagnostics, with their place in the PO text if there is one. */
function createPlacer({
  text,
}: Catalog): (entry: CatalogEntry | undefined, finding: Finding, form: number) => Diagnostic {
  const locate = text === undefined ? undefined : createLocator(text);
  const trace = text === undefined ? undefined : createTracer(text);
  return (entry, { start, end, ...rest }, form) => {
    if (!entry) return rest;
    const { id, context, line, offsets, translations } = entry;
    const translation = translations[form];
    const keyword = offsets?.[form];
    const [from, to] = [start, end].map((unit) =>
      keyword === undefined ? undefined : trace?.(keyword, translation ?? "", unit),
    );
    return {
      ...rest,
      ...(line && { line, column: 1 }),
      ...(from !== undefined && locate?.(from, to ?? from)),
      ...(!isHeader(entry) && {
        id,
        ...(context !== undefined && { context }),
        ...(translation !== undefined && { translation }),
      }),
    };
  };
}

/**
 * Checks a catalog as `msgfmt -c` would, and more. The diagnostics are in the order of the file.
 * @example checkCatalog(parseCatalog(bytes)).some(({ severity }) => severity === "error");
 */
export function checkCatalog(catalog: Catalog): Diagnostic[] {
  if (!Array.isArray(catalog?.entries))
    throw new TypeError("the catalog must be from parseCatalog()");
  const { entries, headerEntry, text = "" } = catalog;
  const place = createPlacer(catalog);
  const diagnostics: Diagnostic[] = [];
  if (!headerEntry && entries.length === 0) {
    return [
      place(
        undefined,
        asWarning(
          error("empty-catalog", "the catalog is empty: it has no header and no messages."),
        ),
        -1,
      ),
    ];
  }

  const hasPlurals = entries.some(
    (entry) => isServed(entry) && (entry.plural !== undefined || entry.translations.length > 1),
  );
  const rule = examineRule(catalog, hasPlurals);
  if (rule.problem) {
    const start = Math.max(headerEntry?.translations[0]?.search(/plural-forms/i) ?? 0, 0);
    diagnostics.push(
      place(headerEntry, error("plural-rule", rule.problem, { start, end: start + 12 }), 0),
    );
  }

  const seen = new Map<string, CatalogEntry>();
  for (const entry of headerEntry ? [headerEntry, ...entries] : entries) {
    const key = writtenKey(entry, text);
    const first = seen.get(key);
    // Only a PO file can repeat a key. In an MO file, two may merely expand to the same.
    if (first?.line) {
      const message = `this message is already in the catalog, on line ${first.line}. Remove one of the two.`;
      diagnostics.push(place(entry, error("duplicate-entry", message), -1));
    } else {
      seen.set(key, entry);
    }
    if (!isServed(entry)) continue;
    for (const [finding, form] of checkEntry(entry, rule))
      diagnostics.push(place(entry, finding, form));
  }
  return diagnostics;
}
