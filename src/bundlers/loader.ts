// The loader for webpack, Rspack and Turbopack. It uses only what all three provide.

import { dirname, resolve } from "node:path";
import { importCatalog } from "./catalog-import.js";
import { warningOf } from "./findings.js";
import { checkOptions, type ImportOptions } from "./options.js";
import { importTemplate } from "./template-import.js";
import { linkQuery } from "./template-link.js";
import type { Watcher } from "./watching.js";

interface LoadedModule {
  readonly type?: string;
  /** As the import spells it. */
  readonly rawRequest?: string;
  readonly resourceResolveData?: { readonly context?: { readonly issuer?: string } } | undefined;
}

interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly mode?: string;
  // Turbopack lacks these two.
  readonly _module?: LoadedModule | undefined;
  readonly _compiler?:
    | { readonly options?: { readonly output?: { readonly path?: string } } }
    | undefined;
  cacheable?(isCacheable: boolean): void;
  getOptions(): ImportOptions;
  emitWarning(warning: Error): void;
  addDependency(path: string): void;
  addContextDependency(path: string): void;
}

/** The query of the import. The bundler has followed a link to the template, so that is added. */
function queryOf({ resourceQuery, _module }: LoaderContext): URLSearchParams {
  const [request, issuer] = [_module?.rawRequest, _module?.resourceResolveData?.context?.issuer];
  const link = request && issuer && linkQuery(resolve(dirname(issuer), request));
  return new URLSearchParams(resourceQuery || link || "");
}

function watcherOf(context: LoaderContext): Watcher {
  return {
    file: (file) => context.addDependency(file),
    folder: (folder) => context.addContextDependency(folder),
    output: {
      folder: context._compiler?.options?.output?.path,
      onUnwatched: () => context.cacheable?.(false),
    },
  };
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
  const path = this.resourcePath;
  const isDevelopment = this.mode === "development";
  const { code, warnings } = path.endsWith(".pot")
    ? importTemplate({
        path,
        query: queryOf(this),
        options,
        watcher: watcherOf(this),
        isDevelopment,
      })
    : importCatalog(path, content, options);
  for (const warning of warnings) this.emitWarning(warningOf(warning));
  return code;
}
