export type { Catalog, CatalogEntry } from "./catalog.js";
export { CatalogError } from "./catalog-error.js";
export type { TranslationFault } from "./guard.js";
export { parseCatalog } from "./reader.js";
export { createTranslator } from "./translator.js";
export type { MessageFunctions, Translator, TranslatorOptions } from "./translator-types.js";
