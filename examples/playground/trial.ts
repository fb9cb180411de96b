// Tries one message as an application would: through a catalog, the checker and a translator with
// a localizer's defaults. A plural rule past its limit throws CatalogError.

import { checkCatalog, type Diagnostic } from "../../src/check/index.js";
import { renderParts } from "../../src/format/parts.js";
import { type Catalog, createTranslator, parseCatalog } from "../../src/gettext.js";
import { FormatError, type Part } from "../../src/index.js";
import { directionOf } from "../../src/locale/names/tag.js";
import { findTags, misnestedTag } from "../../src/syntax/tags.js";
import { messageFunctions, resolverOf } from "../../src/translate/printing/message-functions.js";
import { richView } from "../../src/translate/rich-text/nodes.js";

export interface Draft {
  readonly context: string;
  readonly source: string;
  /** Empty if the message has no plural. */
  readonly plural: string;
  readonly translations: readonly string[];
  readonly flags: readonly string[];
  readonly rule: string;
  readonly locale: string;
}

export interface Rendering {
  readonly parts: readonly Part[];
  /** Which of the tags in literal parts the application would know. They are properly paired. */
  readonly isTag: (name: string) => boolean;
  /** Why the parts are not those of the translation. */
  readonly note: string | undefined;
}

export interface FormDiagnostic extends Diagnostic {
  /** Undefined for a fault that is in no one translation. */
  readonly form: number | undefined;
}

export interface Trial {
  readonly diagnostics: readonly FormDiagnostic[];
  readonly render: (n: number, args: readonly unknown[]) => Rendering;
}

/** The translations come last, each on a line of its own. */
function poLinesOf({
  context,
  source,
  plural,
  translations,
  flags,
  rule,
  locale,
}: Draft): string[] {
  // Our reader takes all of JSON's escapes.
  const line = (keyword: string, text: string): string => `${keyword} ${JSON.stringify(text)}`;
  const header = `Language: ${locale}\n${plural ? `Plural-Forms: ${rule}\n` : ""}`;
  const lines = [line("msgid", ""), line("msgstr", header)];
  lines.push(`#, ${flags.join(", ")}`, line("msgctxt", context), line("msgid", source));
  if (!plural) return [...lines, line("msgstr", translations[0] ?? "")];
  const forms = translations.map((text, form) => line(`msgstr[${form}]`, text));
  return [...lines, line("msgid_plural", plural), ...forms];
}

/** Only the application knows its tags. Those of a source count here if they are properly paired. */
function tagsOf({ source, plural }: Draft): (name: string) => boolean {
  const bySource = [source, plural].map((text) => findTags(text, () => true));
  if (bySource.some(misnestedTag)) return () => false;
  const names = new Set(bySource.flat().map(({ name }) => name));
  return (name) => names.has(name);
}

function render(draft: Draft, catalog: Catalog, n: number, args: readonly unknown[]): Rendering {
  const { context, source, plural, translations, locale } = draft;
  let note = translations.some(Boolean)
    ? undefined
    : "Not translated yet, so people get the source.";
  const onError = (): void => {
    note = "The translation cannot be used, so people get the source.";
  };
  const isolate = directionOf(locale) === "rtl";
  const translator = createTranslator({
    catalogs: [catalog],
    locale,
    numbers: "cldr",
    isolate,
    onError,
  });
  const isTag = tagsOf(draft);
  // This passes over what `richText` would, but tells the arguments apart as `parts` does.
  const view = richView({ isTag, createNode: () => undefined, isNode: () => false });
  const { tp, tnp } = messageFunctions(resolverOf(translator), { ...view, show: renderParts });
  try {
    const parts = plural ? tnp(context, source, plural, n, ...args) : tp(context, source, ...args);
    return { parts, isTag, note };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { pgettext, npgettext } = translator;
    const value = plural ? npgettext(context, source, plural, n) : pgettext(context, source);
    return {
      parts: [{ type: "literal", value }],
      isTag: () => false,
      note: `Shown without arguments: ${error.message}.`,
    };
  }
}

export function tryDraft(draft: Draft): Trial {
  const lines = poLinesOf(draft);
  const catalog = parseCatalog(lines.join("\n"));
  const firstFormLine = lines.length - draft.translations.length + 1;
  const withForm = (diagnostic: Diagnostic): FormDiagnostic => {
    const { line = 0 } = diagnostic;
    return { ...diagnostic, form: line < firstFormLine ? undefined : line - firstFormLine };
  };
  return {
    // One message, half typed, does not tell the script of a catalog.
    diagnostics: checkCatalog(catalog)
      .filter(({ code }) => code !== "wrong-script")
      .map(withForm),
    render: (n, args) => render(draft, catalog, n, args),
  };
}
