// The header entry of a PO document: made new, read, and changed in its charset.

import { type Catalog, isHeader } from "../catalog.js";
import { assembleCatalog } from "../from-entries.js";
import { createEntry, type PoDocument, type PoEntry } from "./entry.js";

const CONTENT_FIELDS = {
  "MIME-Version": "1.0",
  "Content-Type": "text/plain; charset=UTF-8",
  "Content-Transfer-Encoding": "8bit",
};

/** Without a value, as in a template. Editors fill in the fields that msgfmt asks for. */
export interface HeaderValues {
  readonly project?: string | undefined;
  readonly language?: string | undefined;
  readonly pluralForms?: string | undefined;
  /** Further fields, by name. They come last. */
  readonly more?: Readonly<Record<string, string>>;
}

/** It has no date, so that the same input always gives the same file. */
export function createHeader(values: HeaderValues): PoEntry {
  const { project = "", language = "", pluralForms, more } = values;
  const fields: Record<string, string> = {
    "Project-Id-Version": project,
    "PO-Revision-Date": "",
    "Last-Translator": "",
    "Language-Team": "",
    Language: language,
    ...CONTENT_FIELDS,
  };
  if (pluralForms !== undefined) fields["Plural-Forms"] = pluralForms;
  const lines = Object.entries({ ...fields, ...more }).map(
    ([name, value]) => `${name}: ${value}\n`,
  );
  return createEntry({ translations: [lines.join("")] });
}

export function findHeader({ entries }: PoDocument): PoEntry | undefined {
  return entries.find((entry) => isHeader(entry) && !entry.isObsolete);
}

/** A catalog with the document's header and no messages, for what reads headers. */
export function headerCatalog(document: PoDocument): Catalog {
  const header = findHeader(document);
  return assembleCatalog(header ? [header] : []);
}

function declareUtf8(header: string): string {
  const declaration = /(charset *= *)[\w.:-]*/i;
  if (declaration.test(header)) return header.replace(declaration, "$1UTF-8");
  const others = header.replace(/^content-type:.*\n?/im, "");
  const lineEnd = others === "" || others.endsWith("\n") ? "" : "\n";
  return `${others}${lineEnd}Content-Type: ${CONTENT_FIELDS["Content-Type"]}\n`;
}

export function withUtf8Header(document: PoDocument): PoDocument {
  const header = findHeader(document);
  if (!header) return { ...document, entries: [createHeader({}), ...document.entries] };
  const changed = { ...header, translations: header.translations.map(declareUtf8) };
  return {
    ...document,
    entries: document.entries.map((entry) => (entry === header ? changed : entry)),
  };
}
