// Picks the calls that show a message off: a date, each plural form, an ordinal's numbers, or the one sentence.

import { ordinalNumbers } from "../../../src/check/expectations/needed-entries.js";
import { readDate } from "../../../src/date/reader.js";
import { C_TAG } from "../../../src/locale/host-support.js";
import { languageTag } from "../../../src/locale/names/tag.js";
import { DATE_CONTEXT, DATE_FIELD_KINDS } from "../../../src/translate/date-messages.js";
import { byId, hint } from "../elements.js";
import { type Draft, type Trial, tryDraft } from "../trial.js";
import { describeUnusedOrdinal } from "../variants.js";
import { sampleDate, sampleOf, showDateField, showSampleFields } from "./sample-fields.js";
import { argumentsOf, countedSlot, type Slot, slotsOf, typedValue } from "./samples.js";
import { preview } from "./sentence.js";

/** Some languages have one form for fractions below 1 or 2, and another for the rest. */
const FRACTIONS = [0.5, 1.5, 2.5];

interface Scene {
  readonly draft: Draft;
  readonly trial: Trial;
  /** A whole number for each plural form that has one. */
  readonly counts: readonly number[];
  /** For a variant of `select` that may stay empty: the translation that then stands in. */
  readonly ofOther: string | undefined;
  readonly onSampleInput: () => void;
}

function valueFor(slot: Slot): unknown {
  return typedValue(slot, sampleOf(slot));
}

function datePreviews({ draft, trial, onSampleInput }: Scene): HTMLElement[] {
  showDateField(Object.keys(DATE_FIELD_KINDS), onSampleInput);
  const fields = readDate(sampleDate(), languageTag(draft.locale) ?? C_TAG, undefined);
  return [preview(trial.render(1, [fields]), [])];
}

function pluralPreviews({ draft, trial, counts, onSampleInput }: Scene): HTMLElement[] {
  const slots = slotsOf([draft.source, draft.plural]);
  const counted = countedSlot(slots);
  showSampleFields(slots, counted, onSampleInput);
  const takesFractions = counted?.kind === "decimal number" || counted?.kind === "number";
  const numbers = takesFractions ? [...counts, ...FRACTIONS] : counts;
  // There an application passes n alone, and the digits that are printed pick the form.
  const takesOnlyN = slots.length === 1 && counted?.argument === 1;
  return numbers.map((n) => {
    const args = argumentsOf(slots, (slot) => (slot === counted ? n : valueFor(slot)));
    return preview(trial.render(n, takesOnlyN ? [] : args), slots, `With ${n}`);
  });
}

function ordinalPreviews(
  { draft, trial, onSampleInput }: Scene,
  numbers: readonly number[],
): HTMLElement[] {
  const slots = slotsOf([draft.source]);
  // A lone %s can only be the number.
  const counted = slots.length === 1 ? slots[0] : countedSlot(slots);
  showSampleFields(slots, counted, onSampleInput);
  if (numbers.length === 0) return [hint(describeUnusedOrdinal(draft.locale))];
  return numbers.map((n) => {
    const args = argumentsOf(slots, (slot) => (slot === counted ? n : valueFor(slot)));
    return preview(trial.render(n, args), slots, `With ${n}`);
  });
}

function plainPreviews({ draft, trial, ofOther, onSampleInput }: Scene): HTMLElement[] {
  const slots = slotsOf([draft.source]);
  showSampleFields(slots, undefined, onSampleInput);
  const args = argumentsOf(slots, valueFor);
  if (ofOther === undefined || draft.translations[0])
    return [preview(trial.render(1, args), slots)];
  const standIn = tryDraft({ ...draft, translations: [ofOther] });
  return [
    preview(
      standIn.render(1, args),
      slots,
      "This may stay empty. People then get the variant “other”:",
    ),
  ];
}

function previewsOf(scene: Scene): HTMLElement[] {
  const { draft } = scene;
  if (draft.plural) return pluralPreviews(scene);
  const ordinals = ordinalNumbers(draft, draft.locale);
  if (ordinals) return ordinalPreviews(scene, ordinals);
  return draft.context === DATE_CONTEXT ? datePreviews(scene) : plainPreviews(scene);
}

export function showPreviews(scene: Scene): void {
  byId("previews").replaceChildren(...previewsOf(scene));
}
