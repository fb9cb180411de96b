// The fields for a translation: one for each plural form.

import { byId, directionOf, element, keepFields, labelFor } from "./elements.js";

export function translationField(form: number): HTMLTextAreaElement {
  return byId(`form-${form}`);
}

export function showTranslationFields(
  captions: readonly string[],
  translations: readonly string[],
  onInput: (form: number, text: string) => void,
): void {
  keepFields("translations", captions, () =>
    captions.flatMap((caption, form) => {
      const field = element("textarea", { id: `form-${form}`, rows: 2 });
      field.addEventListener("input", () => onInput(form, field.value));
      return [labelFor(field, "Translation", caption), field];
    }),
  );
  translations.forEach((text, form) => {
    const field = translationField(form);
    field.dir = directionOf(text);
    field.ariaInvalid = "false";
    // Setting the same value would still move the cursor.
    if (field.value !== text) field.value = text;
  });
}
