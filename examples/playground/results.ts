// The right-hand side of the page: previews and diagnostics.

import { directionOf, element } from "./elements.js";
import type { Slot } from "./samples.js";
import type { Rendering, Trial } from "./trial.js";

export function tintOf(index: number): string {
  return `argument tint-${index % 5}`;
}

export function preview(
  { parts, note }: Rendering,
  slots: readonly Slot[],
  caption: string,
): HTMLElement {
  const pieces = parts.map((part) => {
    if (part.type === "literal") return part.value;
    const index = slots.findIndex(({ argument }) => argument === part.argument);
    const chip = element(
      "bdi",
      { className: tintOf(index), title: `argument ${part.argument}` },
      part.value,
    );
    chip.dataset.name = `${part.argument}`;
    return chip;
  });
  const dir = directionOf(
    parts.map((part) => (part.type === "literal" ? part.value : "")).join(""),
  );
  return element(
    "div",
    {},
    caption && element("p", { className: "hint" }, caption),
    element("p", { className: "preview", dir }, ...pieces),
    note ? element("p", { className: "note warning" }, note) : "",
  );
}

export function verdict(
  tone: "fine" | "warning" | "error",
  title: string,
  ...rest: (Node | string)[]
): HTMLElement {
  return element("li", { className: tone }, element("strong", {}, title), " ", ...rest);
}

export function diagnosticItems(
  { diagnostics }: Trial,
  isPlural: boolean,
  applyFix: (form: number, text: string) => void,
): HTMLElement[] {
  if (diagnostics.length === 0) return [verdict("fine", "No problems found.")];
  return diagnostics.map(({ severity, message, suggestion, form }) => {
    const title = `${severity === "error" ? "Error" : "Warning"}${isPlural && form >= 0 ? ` in form ${form}` : ""}:`;
    const fix = suggestion
      ? [
          element("code", { dir: directionOf(suggestion) }, suggestion),
          element(
            "button",
            { type: "button", onclick: () => applyFix(form, suggestion) },
            "Use this fix",
          ),
        ]
      : [];
    return verdict(severity, title, message, ...fix);
  });
}
