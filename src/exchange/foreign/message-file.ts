// A file to import → its texts by key, however it was saved or nested. A broken file, or one past the
// limits of a catalog, throws CatalogError.

import { CONTEXT_END, keyOf } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import { decodeFile } from "../../catalog/charsets/detection.js";
import { unifyLineEnds } from "../../catalog/charsets/line-ends.js";
import { parseJson } from "../../catalog/jed/json-text.js";
import { enforceMessages, enforceSize } from "../../catalog/limits.js";
import { readMo } from "../../catalog/mo/reader.js";
import { readPoDocument } from "../../catalog/po/document.js";
import { isFuzzy, isPlural, type PoDocument } from "../../catalog/po/entry.js";
import { quote } from "../../syntax/quotation.js";
import { liveEntries } from "../review.js";

/** What a file has under one key. */
export interface StoredMessage {
  /** The key of JSON, or the msgid. */
  readonly id: string;
  /** Empty if it is not translated. */
  readonly text: string;
  /** Where the file has it beside the translation. */
  readonly source?: string | undefined;
  readonly context?: string | undefined;
  readonly isFuzzy?: boolean;
  /** Whether it has gettext's plural forms, of which `text` is the first. */
  readonly hasForms?: boolean;
}

/** A file of translations, or of their sources. */
export interface MessageFile {
  readonly messages: ReadonlyMap<string, StoredMessage>;
  /** Undefined for JSON. */
  readonly document: PoDocument | undefined;
}

/** For keys within keys, and for ICU's braces. Real catalogs stay under a tenth of it. */
const DEEPEST_NESTING = 100;

/** The fields in which FormatJS's formatters and Lingui put a message's text. The first one counts. */
const TEXT_FIELDS = ["translation", "defaultMessage", "message", "string"];
const OTHER_FIELDS = [
  ...["id", "description", "developer_comment", "context", "comments", "extractedComments"],
  ...["origin", "placeholders", "obsolete", "extra", "file", "start", "end", "line", "col"],
];

/** What editors and Flutter's ARB keep among the messages. */
const NO_MESSAGE = /^(\$schema$|@)/;

type Fields = Readonly<Record<string, unknown>>;

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

function stringOrNothing(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function textField(fields: Fields): string | undefined {
  return TEXT_FIELDS.find((name) => typeof fields[name] === "string");
}

function isDescriptor(value: unknown): value is Fields {
  if (!isObject(value) || textField(value) === undefined) return false;
  return Object.keys(value).every(
    (name) => TEXT_FIELDS.includes(name) || OTHER_FIELDS.includes(name),
  );
}

function fromDescriptor(id: string, fields: Fields): StoredMessage {
  const field = textField(fields) as string;
  const isLingui = field === "translation";
  return {
    id,
    text: fields[field] as string,
    source: isLingui ? stringOrNothing(fields.message) : undefined,
    context: isLingui ? stringOrNothing(fields.context) : undefined,
  };
}

/** Nested keys are joined by dots, as i18next and next-intl join them. */
function flatten(members: readonly [string, unknown][]): StoredMessage[] {
  const messages: StoredMessage[] = [];
  let size = 0;
  const visit = (id: string, value: unknown, depth: number): void => {
    if (depth > DEEPEST_NESTING) {
      throw new CatalogError(`its keys are nested over the limit of ${DEEPEST_NESTING} levels`);
    }
    if (typeof value === "string") {
      // A long key is spelled out for each message below it.
      size += id.length;
      enforceSize(size);
      enforceMessages(messages.push({ id, text: value }));
    } else if (isObject(value)) {
      for (const [key, inner] of Object.entries(value)) visit(`${id}.${key}`, inner, depth + 1);
    }
  };
  for (const [key, value] of members) visit(key, value, 1);
  return messages;
}

function readJson(text: string): StoredMessage[] {
  const data = parseJson(text);
  if (!isObject(data) || Array.isArray(data)) {
    throw new CatalogError("this JSON is a list, and no object of messages by their keys");
  }
  const members = Object.entries(data).filter(([key]) => !NO_MESSAGE.test(key));
  if (!members.every(([, value]) => isDescriptor(value))) return flatten(members);
  enforceMessages(members.length);
  return members.map(([id, fields]) => fromDescriptor(id, fields as Fields));
}

/** ICU's parser calls itself for each level. */
function enforceDepth(text: string): void {
  let depth = 0;
  for (const [character] of text.matchAll(/[{}]/g)) {
    if (character === "}" && depth > 0) depth--;
    if (character !== "{" || ++depth <= DEEPEST_NESTING) continue;
    throw new CatalogError(`${quote(text)} is nested over the limit of ${DEEPEST_NESTING} levels`);
  }
}

/** Lingui repeats a msgid where one message has it as its id, and another as its text. Both count. */
function byKey(messages: readonly StoredMessage[]): Map<string, StoredMessage> {
  const keyed = new Map<string, StoredMessage>();
  const seen = new Map<string, number>();
  for (const message of messages) {
    const { context, id, text, source = "" } = message;
    [id, text, source].forEach(enforceDepth);
    const key = keyOf({ context, id });
    const repeats = seen.get(key) ?? 0;
    seen.set(key, repeats + 1);
    keyed.set(repeats === 0 ? key : `${key}${CONTEXT_END}${repeats}`, message);
  }
  return keyed;
}

/**
 * Reads PO or JSON, which it tells apart by their content.
 * @example readMessageFile(Buffer.from('{ "cart": { "pay": "Zahlen" } }')).messages.get("cart.pay");
 */
export function readMessageFile(bytes: Uint8Array): MessageFile {
  enforceSize(bytes.length);
  if (readMo(bytes))
    throw new CatalogError("this is an MO file; make a PO file of it with msgunfmt");
  const text = decodeFile(bytes).text.replace(/^\ufeff/, "");
  if (/^\s*[{[]/.test(text)) {
    return { messages: byKey(readJson(unifyLineEnds(text))), document: undefined };
  }
  const document = readPoDocument(bytes);
  if (document.entries.length === 0) throw new CatalogError("this file is empty");
  const messages = liveEntries(document).map((entry) => ({
    id: entry.id,
    text: entry.translations[0] ?? "",
    context: entry.context,
    isFuzzy: isFuzzy(entry),
    hasForms: isPlural(entry),
  }));
  return { messages: byKey(messages), document };
}
