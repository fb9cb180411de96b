// A message as people will read it, with its arguments tinted. A tag becomes a styled span: its
// name never picks an element.

import type { Part } from "../../../src/index.js";
import { findTags } from "../../../src/syntax/tags.js";
import { directionOf, element, hint, tintOf } from "../elements.js";
import type { Rendering } from "../trial.js";
import type { Slot } from "./samples.js";

function chipOf(part: Part & { type: "argument" }, slots: readonly Slot[]): HTMLElement {
  const index = slots.findIndex(({ argument }) => argument === part.argument);
  const chip = element("bdi", { title: `${part.argument}` }, part.value);
  // The fields of a date have no slots, and read better plain.
  if (index < 0) return chip;
  chip.className = tintOf(index);
  chip.dataset.name = `${part.argument}`;
  return chip;
}

function spanOf(name: string): HTMLElement {
  const span = element("span", { className: "tag", title: `<${name}>` });
  span.dataset.tag = name;
  return span;
}

/** Adds text to the element that is open, and gives the one that its tags leave open. */
function addLiteral(start: HTMLElement, text: string, isTag: Rendering["isTag"]): HTMLElement {
  let open = start;
  let offset = 0;
  for (const tag of findTags(text, isTag)) {
    open.append(text.slice(offset, tag.start));
    offset = tag.end;
    if (tag.kind === "closing") {
      open = open.parentElement ?? open;
    } else {
      const span = open.appendChild(spanOf(tag.name));
      if (tag.kind === "opening") open = span;
    }
  }
  open.append(text.slice(offset));
  return open;
}

function sentenceOf({ parts, isTag }: Rendering, slots: readonly Slot[]): HTMLElement {
  const sentence = element("p", { className: "preview" });
  let open: HTMLElement = sentence;
  for (const part of parts) {
    if (part.type === "literal") open = addLiteral(open, part.value, isTag);
    else open.append(chipOf(part, slots));
  }
  // An argument must not turn the sentence round, but a date may have no words of its own.
  const literals = parts.map((part) => (part.type === "literal" ? part.value : "")).join("");
  sentence.dir = directionOf(/\p{L}/u.test(literals) ? literals : sentence.textContent);
  return sentence;
}

export function preview(rendering: Rendering, slots: readonly Slot[], caption = ""): HTMLElement {
  const figure = element(
    "div",
    { className: caption && "captioned" },
    sentenceOf(rendering, slots),
  );
  if (caption) figure.prepend(hint(caption));
  if (rendering.note) figure.append(element("p", { className: "note warning" }, rendering.note));
  return figure;
}
