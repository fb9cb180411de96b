// Gives a finding its message and its place in the file.

import { type Catalog, type CatalogEntry, isHeader } from "../../catalog/catalog.js";
import type { Diagnostic, EntryFinding } from "../diagnostic.js";
import { createLocator } from "./line-and-column.js";
import { createTracer } from "./po-offsets.js";

type Draft = { -readonly [Key in keyof Diagnostic]: Diagnostic[Key] };
type Placer = (entry: CatalogEntry | undefined, found: EntryFinding) => Diagnostic;

/** Turns findings into diagnostics, with their place in the PO text if there is one. */
export function createPlacer({ text = "" }: Catalog): Placer {
  const locate = createLocator(text);
  const trace = createTracer(text);
  return (entry, { finding: { start, end, ...rest }, form }) => {
    const diagnostic: Draft = rest;
    if (!entry) return diagnostic;
    const translation = form === undefined ? undefined : entry.translations[form];
    const keyword = form === undefined || text === "" ? undefined : entry.offsets?.[form];
    if (keyword !== undefined && translation !== undefined) {
      const position = locate(trace(keyword, translation, start), trace(keyword, translation, end));
      Object.assign(diagnostic, position);
    } else if (entry.line) {
      Object.assign(diagnostic, { line: entry.line, column: 1 });
    }
    if (isHeader(entry)) return diagnostic;
    diagnostic.id = entry.id;
    if (entry.context !== undefined) diagnostic.context = entry.context;
    if (translation !== undefined) diagnostic.translation = translation;
    return diagnostic;
  };
}
