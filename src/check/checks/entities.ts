// HTML entities in a translation, as some editors and machine translators leave them. Neither `t`
// nor rich text decodes them, so they get a warning under any flag.

import { decodeHTMLStrict } from "entities/decode";
import { quote } from "../../syntax/quotation.js";
import { type Source, textsOf } from "../../translate/vetting/objection.js";
import { type Finding, warning } from "../diagnostic.js";

/** The group is the name or the number. Text that was escaped again has `&amp;` for its `&`. */
const ENTITY_SHAPE = /&(?:amp;)*(#?\w+);/g;

/** The character that it stands for. What is only shaped like an entity, as in "R&D;", stays. */
function decodeEntity(_written: string, name: string): string {
  return decodeHTMLStrict(`&${name};`);
}

function firstEntity(text: string): RegExpExecArray | undefined {
  if (!text.includes("&")) return undefined;
  return [...text.matchAll(ENTITY_SHAPE)].find(
    ([written, name = ""]) => decodeEntity(written, name) !== written,
  );
}

/** @example withoutEntities("l&#39;eau"); // "l'eau" */
export function withoutEntities(text: string): string {
  return text.replace(ENTITY_SHAPE, decodeEntity);
}

/**
 * For the first one. A source with entities of its own is meant to be read as HTML, or speaks of them.
 * @example entityFault("l&#39;eau", { context: undefined, id: "water", plural: undefined });
 */
export function entityFault(text: string, message: Source): Finding | undefined {
  const entity = firstEntity(text);
  if (!entity || textsOf(message).some(firstEntity)) return undefined;
  const { 0: written, index: start } = entity;
  const problem = `${quote(written)} is an HTML entity, which people will see as it stands`;
  const stretch = { start, end: start + written.length };
  return warning("html-entity", `${problem}. Type the character itself.`, stretch);
}
