// Jed's JSON → a catalog. Data of any other shape throws CatalogError.

import { quote } from "../../syntax/quotation.js";
import { type Catalog, type CatalogEntry, entryFromKey } from "../catalog.js";
import { CatalogError } from "../catalog-error.js";
import { assembleCatalog } from "../from-entries.js";
import { enforceMessages, enforceSize } from "../limits.js";
import { ENGLISH, ruleInHeader } from "../plural-rules/rule.js";
import { type JedMessage, leadWithSource } from "./shapes.js";

type JsonObject = Readonly<Record<string, unknown>>;

function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The messages of the file's one domain. They may also stand alone, as WordPress has them. */
function messagesOf(data: unknown): JsonObject {
  if (isObject(data) && isObject(data.locale_data)) {
    const domains = Object.values(data.locale_data);
    const domain = typeof data.domain === "string" ? data.domain : "messages";
    const messages = domains.length === 1 ? domains[0] : data.locale_data[domain];
    if (isObject(messages)) return messages;
  } else if (isObject(data) && isObject(data[""])) {
    return data;
  }
  throw new CatalogError(
    "expected PO, MO, or Jed 1.x JSON with locale_data for its domain; other JSON needs intl-printf import",
  );
}

/** A field of Jed's header as a line of a PO file's, where `plural_forms` is `plural-forms`. */
function headerLine([name, value]: [string, unknown]): string {
  const poName = name.toLowerCase() === "lang" ? "language" : name.replace("_", "-");
  return `${poName}: ${typeof value === "string" ? value.replaceAll("\n", " ") : ""}\n`;
}

function notStrings(key: string): CatalogError {
  return new CatalogError(`the translation of ${quote(key)} must be an array of strings`);
}

function messageOf([key, value]: [string, unknown]): JedMessage {
  if (key === "" && isObject(value)) {
    return { key, items: [Object.entries(value).map(headerLine).join("")] };
  }
  if (!Array.isArray(value)) throw notStrings(key);
  return { key, items: value };
}

function entryOf({ key, items }: JedMessage, sourceLeads: boolean): CatalogEntry {
  const [first, second] = items;
  // Where a language has one form, po2json puts that in an array of its own, after the source.
  const hasLead = first === null || Array.isArray(second) || (sourceLeads && items.length > 1);
  const forms = hasLead ? items.slice(1).flat() : items.slice();
  if (!forms.every((form) => typeof form === "string")) throw notStrings(key);
  return entryFromKey(key, forms, hasLead && typeof first === "string" ? first : undefined);
}

function sizeOf({ context = "", id, translations }: CatalogEntry): number {
  return translations.reduce((size, form) => size + form.length, context.length + id.length);
}

/**
 * Reads a compiled catalog: Jed's JSON, once parsed. It brings no PO or MO reader into a bundle.
 * Data of another shape throws `CatalogError`.
 * @example const catalog = parseJed(await (await fetch("de.json")).json());
 */
export function parseJed(data: unknown): Catalog {
  const messages = Object.entries(messagesOf(data)).map(messageOf);
  enforceMessages(messages.length);
  const header = messages.find(({ key }) => key === "")?.items[0];
  const forms = Number(ruleInHeader(String(header)).forms ?? ENGLISH.forms);
  const sourceLeads = leadWithSource(messages, forms);
  const entries = messages.map((message) => entryOf(message, sourceLeads));
  enforceSize(entries.reduce((size, entry) => size + sizeOf(entry), 0));
  return assembleCatalog(entries);
}
