export { translatorPlugin, useTranslator } from "./plugin.js";
export { Rich } from "./rich.js";
