// Finds the user's own compilers of Vue, Svelte and Astro. One that is installed and broken throws.

import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { AstroCompiler, TreeCompiler } from "../../extract/parsers/astro.js";
import type { MarkupCompiler } from "../../extract/parsers/astro-markup.js";
import type { Compilers } from "../../extract/source-file.js";

const NOT_INSTALLED = ["MODULE_NOT_FOUND", "ERR_PACKAGE_PATH_NOT_EXPORTED"];

/** The path of the first of the modules that is installed for the first of the places. */
function findModule(places: readonly string[], names: readonly string[]): string | undefined {
  for (const place of places) {
    for (const name of names) {
      try {
        return createRequire(resolve(place)).resolve(name);
      } catch (error) {
        if (!NOT_INSTALLED.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      }
    }
  }
  return undefined;
}

function loadModule<Module>(places: readonly string[], ...names: string[]): Module | undefined {
  const path = findModule(places, names);
  return path === undefined ? undefined : createRequire(path)(path);
}

/** Under pnpm, only Astro itself can reach its compiler. */
function loadAstro(places: readonly string[]): AstroCompiler | undefined {
  const astro = findModule(places, ["astro/package.json"]);
  const nearest = astro ? [astro] : places;
  const tree = loadModule<TreeCompiler>(nearest, "@astrojs/compiler-rs");
  if (tree) return { tree };
  const markup = loadModule<MarkupCompiler>(nearest, "@astrojs/compiler/sync");
  return markup && { markup };
}

/** Those of the file's own project, or else of the working folder. */
export function compilersFor(file: string): Compilers {
  const places = [file, "package.json"];
  return {
    vue: () => loadModule(places, "vue/compiler-sfc", "@vue/compiler-sfc"),
    svelte: () => loadModule(places, "svelte/compiler"),
    astro: () => loadAstro(places),
  };
}
