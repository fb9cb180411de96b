// The plug-in for Vite and Rollup. Its types are its own, so that neither need be installed.

import { readFileSync } from "node:fs";
import { checkOptions, type ImportOptions, importCatalog } from "./catalog-import.js";

interface PluginContext {
  addWatchFile(path: string): void;
  warn(message: string): void;
}

interface TransformedModule {
  code: string;
  map: { mappings: "" };
  moduleType: "js";
}

interface CatalogPlugin {
  name: string;
  configureServer(): void;
  load(this: PluginContext, id: string): string | null;
  transform(this: PluginContext, code: string, id: string): TransformedModule | null;
}

/** The PO file that a module is, unless it is another plug-in's or is wanted as an asset. */
function catalogPathOf(id: string): string | undefined {
  if (id.startsWith("\0")) return undefined;
  const [path = "", query] = id.split("?");
  const parameters = new URLSearchParams(query);
  const isAsset = parameters.has("raw") || parameters.has("url");
  return path.endsWith(".po") && !isAsset ? path : undefined;
}

/**
 * Makes `import catalog from "./de.po"` give a `Catalog`, which is checked in the build.
 * @example export default defineConfig({ plugins: [intlPrintf()] });
 */
export default function intlPrintf(options: ImportOptions = {}): CatalogPlugin {
  checkOptions(options);
  let isServing = false;
  return {
    name: "intl-printf",
    configureServer() {
      isServing = true;
    },
    // A bundler may refuse a file that is not UTF-8, so it is not asked to load this one. A dev
    // server is: its own loading is what keeps requests to the files that it may serve.
    load(id) {
      const path = catalogPathOf(id);
      if (path === undefined || isServing) return null;
      this.addWatchFile(path);
      return readFileSync(path, "latin1");
    },
    transform(_code, id) {
      const path = catalogPathOf(id);
      if (path === undefined) return null;
      // Only the bytes tell the charset.
      const { code, warnings } = importCatalog(path, readFileSync(path), options);
      for (const warning of warnings) this.warn(warning);
      return { code, map: { mappings: "" }, moduleType: "js" };
    },
  };
}
