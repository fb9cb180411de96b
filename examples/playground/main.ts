// The message on the page, and what changes it. Every change runs the whole trial again.

import { hasPlural } from "../../src/catalog/catalog.js";
import { pluralFormsFor } from "../../src/catalog/plural-rules/cldr-rules.js";
import { CatalogError } from "../../src/gettext.js";
import { availableLocales, createFormatter, LocaleError } from "../../src/index.js";
import { DATE_CONTEXT } from "../../src/translate/date-messages.js";
import { ORDINAL_CATEGORIES, variantContext } from "../../src/translate/variants.js";
import { showDiagnostics, showFailure } from "./diagnostics.js";
import { byId, element } from "./elements.js";
import { noteEdit, startFilePanel } from "./file/file-panel.js";
import { listMessages, startMessageList, updateLabels } from "./file/message-list.js";
import { isFuzzy, type OpenFile, type Row, translationsOf } from "./file/open-file.js";
import { describeForm, numbersByForm } from "./plurals.js";
import { showPreviews } from "./preview/previews.js";
import { showTranslationFields, translationField } from "./translation-fields.js";
import { type Draft, tryDraft } from "./trial.js";
import { describeVariant, translationOfOther } from "./variants.js";

const TYPED_FLAGS = ["javascript-format"];
const ENGLISH_RULE = "nplurals=2; plural=(n != 1);";

/** Forms that the rule has no use for just now are kept, so that editing it loses nothing. */
let translations = ["Für %s sind %'.2f € fällig"];
/** The file's message that is on the page. There is none once the source is typed over. */
let row: Row | undefined;
let fileRows: readonly Row[] = [];
let ruleIsGiven = false;

function describeLocale(locale: string): string {
  try {
    const { sprintf } = createFormatter({ locale, numbers: "cldr" });
    return `Numbers look like ${sprintf("%'.2f", 1234567.89)}`;
  } catch (error) {
    if (!(error instanceof LocaleError)) throw error;
    return "Unknown, so numbers look like 1234567.89. Try a name such as de or pt-BR.";
  }
}

function showTrial(locale: string, plural: string, rule: string): void {
  const numbers = plural ? numbersByForm(rule) : [[1]];
  const draft: Draft = {
    context: byId("context").value,
    source: byId("source").value,
    plural,
    translations: numbers.map((_, form) => translations[form] ?? ""),
    flags: row?.entry.flags.filter((flag) => flag !== "fuzzy") ?? TYPED_FLAGS,
    rule,
    locale,
  };
  const trial = tryDraft(draft);
  const captions = plural ? numbers.map(describeForm) : [describeVariant(draft.context, locale)];
  showTranslationFields(captions, draft.translations, editForm);
  const counts = numbers.flatMap((examples) => examples.slice(0, 1));
  const ofOther = row && translationOfOther(row, fileRows);
  showPreviews({ draft, trial, counts, ofOther, onSampleInput: update });
  showDiagnostics(trial.diagnostics, plural !== "", applyFix);
  if (row?.edited) row.hasProblems = trial.diagnostics.length > 0;
}

function update(): void {
  const locale = byId("locale").value.trim();
  const plural = byId("plural").value;
  if (!ruleIsGiven) byId("rule").value = pluralFormsFor(locale) ?? ENGLISH_RULE;
  byId("rule-field").hidden = !plural;
  byId("fuzzy").hidden = !(row && isFuzzy(row));
  byId("locale-status").textContent = describeLocale(locale);
  try {
    showTrial(locale, plural, byId("rule").value);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    showFailure(error.message);
  }
}

/** Puts the translations on the page into the file's message, which is then no longer fuzzy. */
function keepTranslations(): void {
  // A later form may be typed before an earlier one, which leaves a hole.
  if (row) row.edited = Array.from(translations, (text) => text ?? "");
  update();
  if (row) noteEdit();
  updateLabels();
}

function editForm(form: number, text: string): void {
  translations[form] = text;
  keepTranslations();
}

function applyFix(form: number, text: string): void {
  editForm(form, text);
  translationField(form).focus();
}

function showMessage(picked: Row): void {
  const { entry } = picked;
  row = picked;
  translations = [...translationsOf(picked)];
  byId("context").value = entry.context ?? "";
  byId("source").value = entry.id;
  // Jed keeps no plural source, so the singular stands in for it.
  byId("plural").value = hasPlural(entry) ? (entry.plural ?? entry.id) : "";
  update();
}

function showFile({ catalog: { headers }, rows }: OpenFile): void {
  row = undefined;
  fileRows = rows;
  if (headers.language) byId("locale").value = headers.language;
  byId("rule").value = headers["plural-forms"] ?? "";
  ruleIsGiven = "plural-forms" in headers;
  listMessages(rows);
}

function leaveFileMessage(): void {
  row = undefined;
  byId<HTMLSelectElement>("entries").selectedIndex = -1;
  update();
}

byId("locales").append(...availableLocales().map((value) => element("option", { value })));
const contexts = [DATE_CONTEXT, ...ORDINAL_CATEGORIES.map((key) => variantContext("ordinal", key))];
byId("contexts").append(...contexts.map((value) => element("option", { value })));
byId("locale").value = "de";
byId("source").value = "%'.2f € is due from %s";
byId("locale").addEventListener("input", update);
byId("rule").addEventListener("input", () => {
  ruleIsGiven = true;
  update();
});
for (const id of ["context", "source", "plural"]) {
  byId(id).addEventListener("input", leaveFileMessage);
}
byId("accept").addEventListener("click", () => {
  keepTranslations();
  translationField(0).focus();
});
startMessageList(showMessage);
startFilePanel(showFile);
update();
