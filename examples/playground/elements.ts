// Builds elements. Text only ever goes in as text nodes, never as markup.

export function byId<Found extends HTMLElement = HTMLInputElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function hint(text: string): HTMLElement {
  return element("p", { className: "hint" }, text);
}

export function labelFor(field: HTMLElement, name: Node | string, remark: string): HTMLElement {
  const aside = element("span", { className: "hint" }, remark);
  return element("label", { htmlFor: field.id }, name, " ", aside);
}

/** Rebuilds fields only if their `shape` changed, so that typing in one keeps its focus. */
export function keepFields(id: string, shape: unknown, build: () => Node[]): void {
  const container = byId(id);
  const key = JSON.stringify(shape);
  if (container.dataset.shape === key) return;
  container.dataset.shape = key;
  container.replaceChildren(...build());
}

const TINTS = 5;

/** The classes that give an argument the same colour wherever it is shown. */
export function tintOf(index: number): string {
  return `argument tint-${index % TINTS}`;
}

const RIGHT_TO_LEFT_LETTER =
  /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}]/u;

/** `dir="auto"` goes by the first letter, which is often the `s` of a `%s`. */
export function directionOf(text: string): "ltr" | "rtl" {
  return RIGHT_TO_LEFT_LETTER.test(text) ? "rtl" : "ltr";
}
