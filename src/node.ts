export {
  type LoadLocalizerOptions,
  loadLocalizer,
  type SyncLocalizer,
} from "./files/loaders/localizer.js";
export { type LoadOptions, loadTranslator } from "./files/loaders/translator.js";
export { environmentLocales } from "./locale/names/environment.js";
export { createStdio, type Stdio } from "./stdio/family.js";
export { createKernelLog, type KernelLog, type KernelLogOptions } from "./stdio/kernel-log.js";
export * from "./stdio/priorities.js";
export type { TextSink } from "./stdio/sinks.js";
export * from "./stdio/top-level.js";
