// Picks the calls that show a message off: a date, each plural form, or the one sentence.

import { createDateReader } from "../../src/date/date-fields.js";
import { DATE_CONTEXT, DATE_FIELD_KINDS } from "../../src/translate/date-messages.js";
import { byId } from "./elements.js";
import { sampleDate, sampleOf, showDateField, showSampleFields } from "./sample-fields.js";
import { argumentsOf, countedSlot, slotsOf } from "./samples.js";
import { preview } from "./sentence.js";
import type { Draft, Trial } from "./trial.js";

/** Some languages have one form for fractions below 1 or 2, and another for the rest. */
const FRACTIONS = [0.5, 1.5, 2.5];

interface Scene {
  readonly draft: Draft;
  readonly trial: Trial;
  /** A whole number for each plural form that has one. */
  readonly counts: readonly number[];
  readonly onSampleInput: () => void;
}

function datePreviews({ draft, trial, onSampleInput }: Scene): HTMLElement[] {
  showDateField(Object.keys(DATE_FIELD_KINDS), onSampleInput);
  const fields = createDateReader(draft.locale, undefined)(sampleDate());
  return [preview(trial.render(1, [fields]), [])];
}

function pluralPreviews({ draft, trial, counts, onSampleInput }: Scene): HTMLElement[] {
  const slots = slotsOf([draft.source, draft.plural]);
  const counted = countedSlot(slots);
  showSampleFields(slots, counted, onSampleInput);
  const numbers = counted?.kind === "decimal number" ? [...counts, ...FRACTIONS] : counts;
  // There an application passes n alone, and the digits that are printed pick the form.
  const takesOnlyN = slots.length === 1 && counted?.argument === 1;
  return numbers.map((n) => {
    const args = argumentsOf(slots, (slot) => (slot === counted ? n : sampleOf(slot)));
    return preview(trial.render(n, takesOnlyN ? [] : args), slots, `With ${n}`);
  });
}

function plainPreviews({ draft, trial, onSampleInput }: Scene): HTMLElement[] {
  const slots = slotsOf([draft.source]);
  showSampleFields(slots, undefined, onSampleInput);
  return [preview(trial.render(1, argumentsOf(slots, sampleOf)), slots)];
}

function previewsOf(scene: Scene): HTMLElement[] {
  if (scene.draft.plural) return pluralPreviews(scene);
  return scene.draft.context === DATE_CONTEXT ? datePreviews(scene) : plainPreviews(scene);
}

export function showPreviews(scene: Scene): void {
  byId("previews").replaceChildren(...previewsOf(scene));
}
