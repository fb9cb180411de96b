// The plug-in for Vite and Rollup. Its types are its own, so that neither need be installed.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { isWithin } from "../files/template-rivals.js";
import { importCatalog } from "./catalog-import.js";
import { checkOptions, type ImportOptions } from "./options.js";
import { importTemplate } from "./template-import.js";

interface PluginContext {
  addWatchFile(path: string): void;
  warn(message: string): void;
}

interface TransformedModule {
  code: string;
  map: { mappings: "" };
  moduleType: "js";
}

interface FileWatcher {
  add(path: string): unknown;
  on(event: "add" | "unlink", listener: (path: string) => void): unknown;
  emit(event: "change", path: string): unknown;
}

interface ImportPlugin {
  name: string;
  load(this: PluginContext, id: string): string | null;
  transform(this: PluginContext, code: string, id: string): TransformedModule | null;
}

interface CatalogPlugin extends ImportPlugin {
  config(this: unknown): object;
  configureServer(server?: { readonly watcher: FileWatcher }): void;
}

/** What the plug-in knows of a dev server. */
interface Serving {
  watcher?: FileWatcher | undefined;
  isServing: boolean;
  readonly templates: Set<string>;
}

const PO_OR_TEMPLATE = /\.pot?$/;

/** The PO file or template that a module is, unless it is another plug-in's or is wanted as an asset. */
function importOf(id: string): { path: string; query: string } | undefined {
  if (id.startsWith("\0")) return undefined;
  const [path = "", query = ""] = id.split("?");
  const parameters = new URLSearchParams(query);
  const isAsset = parameters.has("raw") || parameters.has("url");
  return PO_OR_TEMPLATE.test(path) && !isAsset ? { path, query } : undefined;
}

function importPlugin(options: ImportOptions, serving?: Serving): ImportPlugin {
  return {
    name: "intl-printf",
    // A bundler may refuse a file that is not UTF-8, so it is not asked to load this one. A dev
    // server is: its own loading is what keeps requests to the files that it may serve.
    load(id) {
      const imported = importOf(id);
      if (!imported || serving?.isServing) return null;
      this.addWatchFile(imported.path);
      return readFileSync(imported.path, "latin1");
    },
    transform(_code, id) {
      const imported = importOf(id);
      if (!imported) return null;
      const { path, query } = imported;
      const watchFolder = (folder: string): void => {
        serving?.templates.add(path);
        if (serving?.isServing) serving.watcher?.add(folder);
        else this.addWatchFile(folder);
      };
      // Only the bytes tell the charset.
      const { code, warnings } = path.endsWith(".pot")
        ? importTemplate(path, query, options, {
            file: (file) => this.addWatchFile(file),
            folder: watchFolder,
          })
        : importCatalog(path, readFileSync(path), options);
      for (const warning of warnings) this.warn(warning);
      return { code, map: { mappings: "" }, moduleType: "js" };
    },
  };
}

/** A file that comes or goes is no import of the template yet, so the template counts as changed. */
function watchForCatalogs(watcher: FileWatcher, templates: ReadonlySet<string>): void {
  const touchTemplates = (path: string): void => {
    if (!PO_OR_TEMPLATE.test(path)) return;
    for (const template of templates) {
      if (template !== path && isWithin(path, dirname(template))) watcher.emit("change", template);
    }
  };
  watcher.on("add", touchTemplates);
  watcher.on("unlink", touchTemplates);
}

/**
 * Makes an imported template give `createLocalizer`, and an imported PO file a `Catalog`. Both are
 * checked in the build.
 * @example export default defineConfig({ plugins: [intlPrintf()] });
 */
export default function intlPrintf(options: ImportOptions = {}): CatalogPlugin {
  checkOptions(options);
  const serving: Serving = { isServing: false, templates: new Set() };
  return {
    ...importPlugin(options, serving),
    // Vite bundles workers and, since it has Rolldown, dependencies with plug-ins of their own.
    config() {
      const plugins = (): ImportPlugin[] => [importPlugin(options)];
      const hasRolldown = (this as { meta?: { rolldownVersion?: string } })?.meta?.rolldownVersion;
      return {
        worker: { plugins },
        ...(hasRolldown && { optimizeDeps: { rolldownOptions: { plugins: plugins() } } }),
      };
    },
    configureServer(server) {
      serving.isServing = true;
      serving.watcher = server?.watcher;
      if (server) watchForCatalogs(server.watcher, serving.templates);
    },
  };
}
