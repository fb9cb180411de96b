// test/frameworks has these hooks under the frameworks themselves.

import { expect, test } from "vitest";
import { LANGUAGE_CHUNK_HOOKS } from "../../src/bundlers/language-chunks.js";

const idOf = (language, template = "messages", more = "") =>
  `../po/${template}.pot?file=${language}.po&language=${language}${more}`;
const under = (name) => ({
  environment: { config: { plugins: [{ name }], build: { manifest: "manifest.json" } } },
});

const AUSTRIAN = idOf("de_AT", "messages", "&tag=de-AT");
const BASES = [idOf("de"), AUSTRIAN, idOf("he")];
const PART = idOf("de", "messages", "&part=admin");
const LAZY = idOf("de", "help");
const MANIFEST = {
  "entry.js": { isEntry: true, imports: ["_shared.js"], dynamicImports: ["help.vue"] },
  "_shared.js": { imports: ["entry.js"], dynamicImports: [...BASES, PART] },
  "help.vue": { dynamicImports: [LAZY] },
  ...Object.fromEntries([...BASES, PART, LAZY].map((id) => [id, {}])),
};

function manifestAfter(context) {
  const file = { source: JSON.stringify(MANIFEST) };
  LANGUAGE_CHUNK_HOOKS.generateBundle.handler.call(context, {}, { "manifest.json": file });
  return JSON.parse(file.source);
}

function nameAfter(context, facadeModuleId) {
  const options = { chunkFileNames: "chunks/[hash].js" };
  const changed = LANGUAGE_CHUNK_HOOKS.outputOptions.call(context, options);
  return changed?.chunkFileNames({ facadeModuleId });
}

test("Nuxt prefetches no language, and preloads those that serve a reader on every page", () => {
  const manifest = manifestAfter(under("nuxt:config"));
  const kept = Object.keys(manifest).filter((id) => manifest[id].prefetch === false);
  expect(kept).toEqual([...BASES, PART, LAZY]);
  expect(manifest).toMatchObject({
    "intl-printf:de": { imports: [idOf("de")] },
    "intl-printf:de-AT": { imports: [idOf("de"), AUSTRIAN] },
    "intl-printf:he": { imports: [idOf("he")] },
  });
});

test.each([
  [idOf("pt_BR", "messages", "&tag=pt-BR"), "chunks/messages.pt-BR.[hash].js"],
  [idOf("de", "my [shop]"), "chunks/my__shop_.de.[hash].js"],
  [PART, "chunks/[hash].js"],
  ["page.js?language=de", "chunks/[hash].js"],
  [null, "chunks/[hash].js"],
])("under SvelteKit, the chunk of %s is %s", (id, expected) => {
  expect(nameAfter(under("vite-plugin-sveltekit-compile"), id)).toBe(expected);
});

test.each([under("vite:vue"), {}])("any other build stays as it is", (context) => {
  expect([manifestAfter(context), nameAfter(context, idOf("de"))]).toEqual([MANIFEST, undefined]);
});
