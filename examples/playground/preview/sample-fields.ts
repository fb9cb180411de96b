// The fields for sample arguments. What is typed is kept while the message changes.

import { element, hint, keepFields, labelFor, tintOf } from "../elements.js";
import type { Slot } from "./samples.js";

const typed = new Map<string, string>();
let typedDate = "2022-07-03T15:02";

function keyOf({ argument, kind }: Slot): string {
  return `${kind} ${argument}`;
}

export function sampleOf(slot: Slot): string {
  return typed.get(keyOf(slot)) ?? slot.sample;
}

export function sampleDate(): Date {
  return new Date(typedDate);
}

/** The `counted` slot takes its value from each plural form. */
export function showSampleFields(
  slots: readonly Slot[],
  counted: Slot | undefined,
  onInput: () => void,
): void {
  const fieldsOf = (slot: Slot, index: number): Node[] => {
    const disabled = slot === counted;
    const value = disabled ? "the number of each form" : sampleOf(slot);
    const field = element("input", { id: `sample-${index}`, dir: "auto", value, disabled });
    field.addEventListener("input", () => {
      typed.set(keyOf(slot), field.value);
      onInput();
    });
    const name = element("span", { className: tintOf(index) }, `Argument ${slot.argument}`);
    return [labelFor(field, name, slot.kind), field];
  };
  keepFields("samples", { slots, counted }, () =>
    slots.length === 0 ? [hint("The source takes no arguments.")] : slots.flatMap(fieldsOf),
  );
}

export function showDateField(fieldNames: readonly string[], onInput: () => void): void {
  keepFields("samples", "date", () => {
    const field = element("input", { id: "sample-date", type: "datetime-local", value: typedDate });
    field.addEventListener("input", () => {
      // The value is empty while a date is only half typed.
      if (field.value) typedDate = field.value;
      onInput();
    });
    const offer = hint(`A translation may use any of these: ${fieldNames.join(", ")}.`);
    return [labelFor(field, "Date and time", ""), field, offer];
  });
}
