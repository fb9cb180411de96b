export { createStdio, type Stdio } from "./family.js";
export { createKernelLog, type KernelLog, type KernelLogOptions } from "./kernel-log.js";
export * from "./priorities.js";
export type { TextSink } from "./sinks.js";
export * from "./top-level.js";
export { type LoadOptions, loadTranslator } from "./translator-loader.js";
