// The plug-in for Vite and Rollup. Its types are its own, so that neither need be installed.

import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { createFilter } from "@rollup/pluginutils";
import { realPath } from "../files/paths.js";
import { importCatalog } from "./catalog-import.js";
import { createUpdater, type DevServer, PO_OR_TEMPLATE, type Updater } from "./dev-server.js";
import type { ImportedModule } from "./findings.js";
import { LANGUAGE_CHUNK_HOOKS, type LanguageChunkHooks } from "./language-chunks.js";
import { checkPluginOptions, type PluginOptions } from "./options.js";
import { importTemplate } from "./template-import.js";
import { linkQuery } from "./template-link.js";
import type { Watcher } from "./watching.js";

interface PluginContext {
  addWatchFile(path: string): void;
  warn(message: string): void;
}

interface TransformedModule {
  code: string;
  map: { mappings: "" };
  moduleType: "js";
}

interface ImportPlugin {
  name: string;
  enforce: "pre";
  resolveId(specifier: string, importer: string | undefined): string | null;
  load(this: PluginContext, id: string): string | null;
  transform(this: PluginContext, code: string, id: string): TransformedModule | null;
  shouldTransformCachedModule(module: { id: string }): true | null;
}

interface ViteConfiguration {
  readonly optimizeDeps?: { readonly exclude?: readonly string[] };
}

interface ResolvedConfiguration {
  readonly root: string;
  readonly build: { readonly outDir: string };
}

interface CatalogPlugin extends ImportPlugin, LanguageChunkHooks {
  config(this: unknown, configuration?: ViteConfiguration): object;
  configResolved(configuration?: ResolvedConfiguration): void;
  configureServer(server?: DevServer): void;
}

/** What the plug-in knows of Vite: its dev server, or where its build goes. */
interface Serving {
  isServing: boolean;
  updater?: Updater | undefined;
  output?: string | undefined;
}

interface Import {
  readonly path: string;
  readonly query: string;
}

/** The PO file or template that a module is, unless it is another plug-in's or is wanted as an asset. */
function importOf(id: string): Import | undefined {
  if (id.startsWith("\0")) return undefined;
  const [path = "", query = ""] = id.split("?");
  const parameters = new URLSearchParams(query);
  const isAsset = parameters.has("raw") || parameters.has("url");
  return PO_OR_TEMPLATE.test(path) && !isAsset ? { path, query } : undefined;
}

function watcherOf(
  template: string,
  context: PluginContext,
  serving: Serving | undefined,
): Watcher {
  const file = (path: string): void => context.addWatchFile(path);
  if (serving?.isServing)
    return { file, folder: (folder) => serving.updater?.follow(template, folder) };
  // No template is taken from Rollup's cache in any case.
  return { file, folder: file, output: { folder: serving?.output, onUnwatched: () => {} } };
}

function importPlugin(options: PluginOptions, serving?: Serving): ImportPlugin {
  const isOurs = createFilter(options.include, options.exclude);
  /** It goes by the file that was imported, and so by the link, if a template was imported through one. */
  const ownImportOf = (id: string): Import | undefined => {
    const imported = importOf(id);
    const link = imported && new URLSearchParams(imported.query).get("link");
    return imported && isOurs(link ? resolve(dirname(imported.path), link) : imported.path)
      ? imported
      : undefined;
  };
  const moduleOf = ({ path, query }: Import, context: PluginContext): ImportedModule => {
    // Only the bytes tell the charset.
    if (!path.endsWith(".pot")) return importCatalog(path, readFileSync(path), options);
    const watcher = watcherOf(path, context, serving);
    return importTemplate({
      path,
      query: new URLSearchParams(query),
      options,
      watcher,
      isDevelopment: serving?.isServing === true,
    });
  };
  return {
    name: "intl-printf",
    // Once Vite has resolved a link, where it was is lost.
    enforce: "pre",
    resolveId(specifier, importer) {
      const imported = importOf(specifier);
      const isPath = specifier.startsWith(".") || isAbsolute(specifier);
      if (!importer || !isPath || !imported?.path.endsWith(".pot")) return null;
      const template = resolve(dirname(importer.split("?")[0] as string), imported.path);
      // Rollup knows no queries.
      if (template === importer.split("?")[0]) return `${template}?${imported.query}`;
      if (!existsSync(template) && specifier.startsWith(".")) serving?.updater?.follow(template);
      const query = imported.query || !isOurs(template) ? undefined : linkQuery(template);
      return query ? `${realPath(template)}?${query}` : null;
    },
    shouldTransformCachedModule: ({ id }) => (importOf(id)?.path.endsWith(".pot") ? true : null),
    // A bundler may refuse a file that is not UTF-8, so it is not asked to load this one. A dev
    // server is: its own loading is what keeps requests to the files that it may serve.
    load(id) {
      const imported = ownImportOf(id);
      if (!imported || serving?.isServing) return null;
      this.addWatchFile(imported.path);
      return readFileSync(imported.path, "latin1");
    },
    transform(_code, id) {
      const imported = ownImportOf(id);
      if (!imported) return null;
      try {
        const { code, warnings } = moduleOf(imported, this);
        for (const warning of warnings) this.warn(warning);
        return { code, map: { mappings: "" }, moduleType: "js" };
      } catch (error) {
        serving?.updater?.noteFailure();
        throw error;
      }
    },
  };
}

/**
 * Vite's scan for dependencies does not look into a template, and would find the runtime only while
 * the page loads. Where the other entries are served as they are, the runtime must be too.
 */
function dependenciesToBundle({ optimizeDeps }: ViteConfiguration): string[] {
  const isLinked = !import.meta.url.includes("/node_modules/");
  const isExcluded = optimizeDeps?.exclude?.some((name) => /^intl-printf($|\/)/.test(name));
  return isLinked || isExcluded ? [] : ["intl-printf/runtime"];
}

/**
 * Makes an imported template give `createLocalizer`, and an imported PO file a `Catalog`. Both are
 * checked in the build.
 * @example export default defineConfig({ plugins: [intlPrintf()] });
 */
export default function intlPrintf(options: PluginOptions = {}): CatalogPlugin {
  checkPluginOptions(options);
  const serving: Serving = { isServing: false };
  return {
    ...importPlugin(options, serving),
    ...LANGUAGE_CHUNK_HOOKS,
    // Vite bundles workers and, since it has Rolldown, dependencies with plug-ins of their own.
    config(configuration = {}) {
      const plugins = (): ImportPlugin[] => [importPlugin(options)];
      const hasRolldown = (this as { meta?: { rolldownVersion?: string } })?.meta?.rolldownVersion;
      return {
        worker: { plugins },
        optimizeDeps: {
          include: dependenciesToBundle(configuration),
          ...(hasRolldown && { rolldownOptions: { plugins: plugins() } }),
        },
      };
    },
    configResolved(configuration) {
      serving.output = configuration && resolve(configuration.root, configuration.build.outDir);
    },
    configureServer(server) {
      serving.isServing = true;
      serving.updater = server && createUpdater(server);
    },
  };
}
