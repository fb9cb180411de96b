export { TranslatorProvider, useTranslator } from "./provider.js";
export { rich } from "./rich.js";
