// The list of what the checker found, with a button for each fix.

import { byId, directionOf, element } from "./elements.js";
import { translationField } from "./translation-fields.js";
import type { FormDiagnostic } from "./trial.js";

type ApplyFix = (form: number, text: string) => void;

const TITLES = { error: "Error", warning: "Warning" };

function item(tone: "fine" | "warning" | "error", title: string, message = ""): HTMLElement {
  return element("li", { className: tone }, element("strong", {}, title), " ", message);
}

function itemOf(diagnostic: FormDiagnostic, isPlural: boolean, applyFix: ApplyFix): HTMLElement {
  const { severity, message, suggestion, form } = diagnostic;
  const place = isPlural && form !== undefined ? ` in form ${form}` : "";
  const made = item(severity, `${TITLES[severity]}${place}:`, message);
  if (!suggestion) return made;
  made.append(element("code", { dir: directionOf(suggestion) }, suggestion));
  if (form !== undefined) {
    const onclick = (): void => applyFix(form, suggestion);
    made.append(element("button", { type: "button", onclick }, "Use this fix"));
  }
  return made;
}

export function showDiagnostics(
  diagnostics: readonly FormDiagnostic[],
  isPlural: boolean,
  applyFix: ApplyFix,
): void {
  const items = diagnostics.map((diagnostic) => itemOf(diagnostic, isPlural, applyFix));
  if (items.length === 0) items.push(item("fine", "No problems found."));
  byId("diagnostics").replaceChildren(...items);
  for (const { form, severity } of diagnostics) {
    if (form !== undefined && severity === "error") translationField(form).ariaInvalid = "true";
  }
}

export function showFailure(message: string): void {
  byId("previews").replaceChildren();
  byId("diagnostics").replaceChildren(item("error", "Error:", message));
}
