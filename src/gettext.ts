export { parseCatalog } from "./catalog/any-format.js";
export type { Catalog, CatalogEntry } from "./catalog/catalog.js";
export { CatalogError } from "./catalog/catalog-error.js";
export { parseJed } from "./catalog/jed/reader.js";
export {
  createLocalizer,
  type LocalizerOptions,
} from "./translate/choosing/localizer.js";
export { N_ } from "./translate/marker.js";
export type { MessageFunctions, VariantFunctions } from "./translate/message-types.js";
export type { TranslationFault } from "./translate/printing/reports.js";
export { html } from "./translate/rich-text/html.js";
export { type RichTags, richText } from "./translate/rich-text/nodes.js";
export { createSwitch, type LanguageSwitch } from "./translate/switching/language-switch.js";
export { createTranslator } from "./translate/translator.js";
export type {
  Localizer,
  Translator,
  TranslatorOptions,
} from "./translate/translator-types.js";
