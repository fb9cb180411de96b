// Has a framework's page load its own language early, and no other. Where there is nothing to do,
// the build stays as it is.

import { basename } from "node:path";
import { matchName } from "../locale/matching.js";
import { nuxtModuleId } from "../vue/nuxt-module-id.js";

interface LanguageModule {
  readonly template: string;
  readonly language: string;
  /** The `language` of its translators. */
  readonly tag: string;
  readonly part: string | null;
}

interface Chunk {
  readonly facadeModuleId?: string | null;
}

interface OutputOptions {
  readonly chunkFileNames?: unknown;
}

/** An entry of Vite's manifest, with what Nuxt reads besides. */
interface ManifestEntry {
  readonly isEntry?: boolean;
  readonly imports?: readonly string[];
  readonly dynamicImports?: readonly string[];
  prefetch?: boolean;
}

type Manifest = Record<string, ManifestEntry>;

interface BuildContext {
  readonly environment?: {
    readonly config: {
      readonly plugins: readonly { readonly name: string }[];
      readonly build: { readonly manifest?: string | boolean };
    };
  };
}

export interface LanguageChunkHooks {
  outputOptions<Options extends OutputOptions>(this: unknown, options: Options): Options | null;
  generateBundle: {
    order: "post";
    handler(this: unknown, options: unknown, bundle: object): void;
  };
}

function languageModuleOf(id: string): LanguageModule | undefined {
  const [template = "", query] = id.split("?");
  const parameters = new URLSearchParams(query);
  const language = parameters.get("language");
  if (!template.endsWith(".pot") || !language) return undefined;
  return {
    template,
    language,
    tag: parameters.get("tag") ?? language,
    part: parameters.get("part"),
  };
}

function isBuiltBy(framework: string, { environment }: BuildContext): boolean {
  return environment?.config.plugins.some(({ name }) => name.startsWith(framework)) ?? false;
}

/** SvelteKit tells a server only the files' paths, which are bare hashes: `messages.de.[hash].js`. */
function withLanguage(pattern: string, { facadeModuleId }: Chunk): string {
  const module = languageModuleOf(facadeModuleId ?? "");
  if (!module || module.part !== null) return pattern;
  const name = basename(module.template, ".pot").replace(/[^\w.-]/g, "_");
  return pattern.replace("/[hash]", `/${name}.${module.tag}.[hash]`);
}

/** The languages of the templates that every page imports. */
function languagesOfEntries(manifest: Manifest): Map<string, LanguageModule> {
  const loaded = new Set(Object.keys(manifest).filter((id) => manifest[id]?.isEntry));
  for (const id of loaded) for (const imported of manifest[id]?.imports ?? []) loaded.add(imported);
  const modules = new Map<string, LanguageModule>();
  for (const id of [...loaded].flatMap((own) => manifest[own]?.dynamicImports ?? [])) {
    const module = languageModuleOf(id);
    if (module?.part === null) modules.set(id, module);
  }
  return modules;
}

/** Nuxt prefetches all that a page can import, and preloads only what its manifest has an id for. */
function adaptForNuxt(manifest: Manifest): void {
  for (const [id, entry] of Object.entries(manifest)) {
    if (languageModuleOf(id)) entry.prefetch = false;
  }
  const modules = [...languagesOfEntries(manifest)];
  const languages = [...new Set(modules.map(([, { language }]) => language))];
  for (const [, { language, tag }] of modules) {
    // `de_AT` falls back on `de`, so its readers load both.
    const serving = matchName(language, languages);
    const imports = modules.filter(([, own]) => serving.includes(own.language)).map(([id]) => id);
    manifest[nuxtModuleId(tag)] = { imports };
  }
}

export const LANGUAGE_CHUNK_HOOKS: LanguageChunkHooks = {
  outputOptions(options) {
    if (!isBuiltBy("vite-plugin-sveltekit", this as BuildContext)) return null;
    const given = options.chunkFileNames as string | ((chunk: Chunk) => string) | undefined;
    if (!given) return null;
    const chunkFileNames = (chunk: Chunk): string =>
      withLanguage(typeof given === "string" ? given : given(chunk), chunk);
    return { ...options, chunkFileNames };
  },
  generateBundle: {
    // Vite has made its manifest by then.
    order: "post",
    handler(_options, bundle) {
      const context = this as BuildContext;
      if (!isBuiltBy("nuxt:", context)) return;
      const name = context.environment?.config.build.manifest;
      const files = bundle as Record<string, { source: string } | undefined>;
      const file = files[name === true ? ".vite/manifest.json" : name || ""];
      if (!file) return;
      const manifest: Manifest = JSON.parse(file.source);
      adaptForNuxt(manifest);
      file.source = JSON.stringify(manifest);
    },
  },
};
