// The loader for webpack, Rspack and Turbopack. It uses only what all three provide.

import { checkOptions, type ImportOptions, importCatalog, reportOf } from "./catalog-import.js";

interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): ImportOptions;
  emitWarning(warning: Error): void;
}

/**
 * Asks the bundler for the file's bytes, since only they tell the charset.
 * @example require("intl-printf/loader").raw; // true
 */
export const raw = true;

/**
 * Makes `import catalog from "./de.po"` give a `Catalog`, which is checked in the build.
 * @example export default { module: { rules: [{ test: /\.po$/, loader: "intl-printf/loader" }] } };
 */
export default function loader(this: LoaderContext, content: Uint8Array): string {
  const options = this.getOptions();
  checkOptions(options);
  const { code, warnings } = importCatalog(this.resourcePath, content, options);
  for (const warning of warnings) this.emitWarning(reportOf(warning));
  return code;
}
