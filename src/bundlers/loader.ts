// The loader for webpack, Rspack and Turbopack. It uses only what all three provide.

import { importCatalog } from "./catalog-import.js";
import { reportOf } from "./findings.js";
import { checkOptions, type ImportOptions } from "./options.js";
import { importTemplate } from "./template-import.js";

interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  /** Turbopack lacks it. */
  readonly _module?: { readonly type?: string } | undefined;
  getOptions(): ImportOptions;
  emitWarning(warning: Error): void;
  addDependency(path: string): void;
  addContextDependency(path: string): void;
}

/**
 * Asks the bundler for the file's bytes, since only they tell the charset.
 * @example require("intl-printf/loader").raw; // true
 */
export const raw = true;

/**
 * Makes an imported template give `createLocalizer`, and an imported PO file a `Catalog`. Both are
 * checked in the build.
 * @example export default { module: { rules: [{ test: /\.pot?$/, loader: "intl-printf/loader" }] } };
 */
export default function loader(this: LoaderContext, content: Uint8Array): string | Uint8Array {
  const options = this.getOptions();
  checkOptions(options);
  // `new URL("./de.po", import.meta.url)` asks for the file itself.
  if (this._module?.type?.startsWith("asset")) return content;
  const { resourcePath: path, resourceQuery = "" } = this;
  const { code, warnings } = path.endsWith(".pot")
    ? importTemplate(path, resourceQuery, options, {
        file: (file) => this.addDependency(file),
        folder: (folder) => this.addContextDependency(folder),
      })
    : importCatalog(path, content, options);
  for (const warning of warnings) this.emitWarning(reportOf(warning));
  return code;
}
