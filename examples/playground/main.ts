// The page's state and its fields. Every edit runs the whole trial again.

import { availableLocales, createFormatter, LocaleError } from "intl-printf";
import { CatalogError } from "intl-printf/gettext";
import { byId, directionOf, element } from "./elements.js";
import { startFileBrowser } from "./file-browser.js";
import { numbersByForm, usualRule } from "./plurals.js";
import { diagnosticItems, preview, tintOf, verdict } from "./results.js";
import { argumentsOf, type Slot, slotsOf } from "./samples.js";
import { tryDraft } from "./trial.js";

const TYPED_FLAGS = ["javascript-format"];

/** Forms that the rule has no use for just now are kept, so that editing it loses nothing. */
let translations = ["Für %s sind %'.2f € fällig"];
let flags: readonly string[] = TYPED_FLAGS;
let ruleIsGiven = false;
const samples = new Map<string, string>();

const keyOf = ({ argument, kind }: Slot): string => `${kind} ${argument}`;

/** Rebuilds fields only if their `shape` changed, so that typing in one keeps its focus. */
function keepFields(id: string, shape: unknown, build: () => Node[]): void {
  const container = byId(id);
  if (container.dataset.shape === JSON.stringify(shape)) return;
  container.dataset.shape = JSON.stringify(shape);
  container.replaceChildren(...build());
}

function showTranslationFields(captions: readonly string[]): void {
  keepFields("translations", captions, () =>
    captions.flatMap((caption, form) => {
      const field = element("textarea", { id: `form-${form}`, rows: 2 });
      field.addEventListener("input", () => {
        translations[form] = field.value;
        update();
      });
      return [
        element(
          "label",
          { htmlFor: field.id },
          "Translation ",
          element("span", { className: "hint" }, caption),
        ),
        field,
        element(
          "p",
          { className: "hint" },
          "Placeholders look reversed here. Type them as usual, % first.",
        ),
      ];
    }),
  );
  captions.forEach((_, form) => {
    const text = translations[form] ?? "";
    Object.assign(byId(`form-${form}`), { dir: directionOf(text), ariaInvalid: "false" });
    if (byId(`form-${form}`).value !== text) byId(`form-${form}`).value = text;
  });
}

function showSampleFields(slots: readonly Slot[], counted: Slot | undefined): void {
  keepFields("samples", [slots, counted], () => {
    if (slots.length === 0)
      return [element("p", { className: "hint" }, "The source takes no arguments.")];
    return slots.flatMap((slot, index) => {
      const value =
        slot === counted ? "the number of each form" : (samples.get(keyOf(slot)) ?? slot.sample);
      const field = element("input", {
        id: `sample-${index}`,
        dir: "auto",
        value,
        disabled: slot === counted,
      });
      field.addEventListener("input", () => {
        samples.set(keyOf(slot), field.value);
        update();
      });
      const name = element("span", { className: tintOf(index) }, `Argument ${slot.argument}`);
      return [
        element(
          "label",
          { htmlFor: field.id },
          name,
          " ",
          element("span", { className: "hint" }, slot.kind),
        ),
        field,
      ];
    });
  });
}

function describeLocale(locale: string): string {
  try {
    return `Numbers look like ${createFormatter({ locale }).sprintf("%'.2f", 1234567.89)}`;
  } catch (error) {
    if (!(error instanceof LocaleError)) throw error;
    return "Unknown, so numbers look like 1234567.89. Try a name such as de or pt-BR.";
  }
}

function applyFix(form: number, text: string): void {
  translations[form] = text;
  update();
  byId(`form-${form}`).focus();
}

function showTrial(locale: string, source: string, plural: string, rule: string): void {
  const numbers = plural ? numbersByForm(rule) : [[1]];
  const captions = numbers.map((some, form) =>
    plural
      ? `form ${form}, for ${some.join(", ") || "no number"}${some.length > 3 ? ", …" : ""}`
      : "",
  );
  const slots = slotsOf([source, plural]);
  const counted = plural ? slots.find(({ kind }) => kind === "whole number") : undefined;
  showTranslationFields(captions);
  showSampleFields(slots, counted);

  const forms = numbers.map((_, form) => translations[form] ?? "");
  const trial = tryDraft({ source, plural, translations: forms, flags, rule, locale });
  const previews = numbers.flatMap(([n], form) => {
    if (n === undefined) return [];
    const values = slots.map((slot) =>
      slot === counted ? n : (samples.get(keyOf(slot)) ?? slot.sample),
    );
    const untranslated = forms[form]
      ? {}
      : { note: "Not translated yet, so people get the source." };
    return preview(
      { ...untranslated, ...trial.render(n, argumentsOf(slots, values)) },
      slots,
      plural && `Form ${form}, with ${n}`,
    );
  });
  byId("previews").replaceChildren(...previews);
  byId("diagnostics").replaceChildren(...diagnosticItems(trial, plural !== "", applyFix));
  for (const { form, severity } of trial.diagnostics) {
    if (form >= 0 && severity === "error") byId(`form-${form}`).ariaInvalid = "true";
  }
}

function update(): void {
  const locale = byId("locale").value.trim();
  const plural = byId("plural").value;
  if (!ruleIsGiven) byId("rule").value = usualRule(locale);
  byId("rule-field").hidden = !plural;
  byId("locale-status").textContent = describeLocale(locale);
  try {
    showTrial(locale, byId("source").value, plural, byId("rule").value);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    byId("previews").replaceChildren();
    byId("diagnostics").replaceChildren(verdict("error", "Error:", error.message));
  }
}

byId("locales").append(...availableLocales().map((value) => element("option", { value })));
byId("locale").value = "de";
byId("source").value = "%'.2f € is due from %s";
for (const id of ["locale", "source", "plural", "rule"]) {
  byId(id).addEventListener("input", () => {
    ruleIsGiven ||= id === "rule";
    if (id === "source") flags = TYPED_FLAGS;
    update();
  });
}
startFileBrowser(
  ({ headers }) => {
    byId("locale").value = headers.language || byId("locale").value;
    byId("rule").value = headers["plural-forms"] ?? "";
    ruleIsGiven = "plural-forms" in headers;
  },
  (entry) => {
    byId("source").value = entry.id;
    // Jed keeps no plural source, so the singular stands in for it.
    byId("plural").value = entry.plural ?? (entry.translations.length > 1 ? entry.id : "");
    translations = [...entry.translations];
    flags = entry.flags.filter((flag) => flag !== "fuzzy");
    update();
  },
);
update();
