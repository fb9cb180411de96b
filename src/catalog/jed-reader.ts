// Jed's JSON → a catalog. Data of any other shape throws CatalogError.

import { quote } from "../syntax/quotation.js";
import { assembleCatalog } from "./assembly.js";
import { type Catalog, entryFromKey } from "./catalog.js";
import { CatalogError, enforceSize } from "./catalog-error.js";
import { enforceMessages } from "./limits.js";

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
  throw new CatalogError("expected PO, MO, or Jed 1.x JSON with locale_data for its domain");
}

/** A field of Jed's header as a line of a PO file's, where `plural_forms` is `plural-forms`. */
function headerLine([name, value]: [string, unknown]): string {
  const poName = name.toLowerCase() === "lang" ? "language" : name.replace("_", "-");
  return `${poName}: ${typeof value === "string" ? value.replaceAll("\n", " ") : ""}\n`;
}

function formsOf(key: string, value: unknown): string[] {
  if (key === "" && isObject(value)) return [Object.entries(value).map(headerLine).join("")];
  if (Array.isArray(value) && value.every((form) => typeof form === "string")) return [...value];
  throw new CatalogError(`the translation of ${quote(key)} must be an array of strings`);
}

/**
 * Reads a compiled catalog: Jed's JSON, once parsed. It brings no PO or MO reader into a bundle.
 * Data of another shape throws `CatalogError`.
 * @example const catalog = parseJed(await (await fetch("de.json")).json());
 */
export function parseJed(data: unknown): Catalog {
  const messages = Object.entries(messagesOf(data));
  enforceMessages(messages.length);
  let size = 0;
  const entries = messages.map(([key, value]) => {
    const forms = formsOf(key, value);
    size += forms.reduce((sum, form) => sum + form.length, key.length);
    enforceSize(size);
    return entryFromKey(key, forms);
  });
  return assembleCatalog(entries);
}
