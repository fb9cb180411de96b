// Jed 1.x JSON → entries. Anything of another shape throws CatalogError.

import { printable, quote } from "../syntax/quotation.js";
import { type CatalogEntry, entryFromKey } from "./catalog.js";
import { CatalogError, enforceSize, lineAt } from "./catalog-error.js";

type JsonObject = Readonly<Record<string, unknown>>;

function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Engines do not all say where JSON breaks, so this finds the first token that is out of place. */
function faultOffset(text: string): number {
  const token =
    /(?:[{[]|(?:[}\]]|"[^"\\\n]*(?:\\["\\/bfnrtu][^"\\\n]*){0,9999}"|[-+.\de]+|true|false|null)(?=\s*[,:}\]])|[,:](?!\s*[,:}\]])|^)\s*/y;
  let at = 0;
  while (token.test(text) && token.lastIndex > at) at = token.lastIndex;
  return at;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CatalogError(
      `invalid JSON: ${printable(`${error}`)}`,
      lineAt(text, faultOffset(text)),
    );
  }
}

/** The messages of the file's one domain. They may also stand alone, as WordPress has them. */
function messagesOf(data: unknown): JsonObject {
  let messages = data;
  if (isObject(data) && isObject(data.locale_data)) {
    const domains = Object.values(data.locale_data);
    messages =
      domains.length === 1
        ? domains[0]
        : data.locale_data[typeof data.domain === "string" ? data.domain : "messages"];
    if (isObject(messages)) return messages;
  }
  if (isObject(messages) && isObject(messages[""])) return messages;
  throw new CatalogError("expected PO, MO, or Jed 1.x JSON with locale_data for its domain");
}

export function readJed(data: unknown): CatalogEntry[] {
  let size = 0;
  return Object.entries(messagesOf(data)).map(([key, value]) => {
    const forms =
      !key && isObject(value)
        ? [
            Object.entries(value)
              .map(
                ([name, field]) =>
                  `${name.replace(/^lang$/i, "language").replace("_", "-")}: ${typeof field === "string" ? field.replace(/\n/g, " ") : ""}\n`,
              )
              .join(""),
          ]
        : value;
    if (!Array.isArray(forms) || forms.some((form) => typeof form !== "string")) {
      throw new CatalogError(`the translation of ${quote(key)} must be an array of strings`);
    }
    for (const text of [key, ...forms]) size += text.length;
    enforceSize(size);
    return entryFromKey(key, [...forms]);
  });
}
