// Which files the extractor reads, by their names.

export type SourceKind = "js" | "ts" | "tsx" | "vue" | "svelte" | "astro";

export const KIND_BY_EXTENSION: ReadonlyMap<string, SourceKind> = /* @__PURE__ */ new Map([
  [".js", "js"],
  [".mjs", "js"],
  [".cjs", "js"],
  [".jsx", "js"],
  [".ts", "ts"],
  [".mts", "ts"],
  [".cts", "ts"],
  [".tsx", "tsx"],
  [".vue", "vue"],
  [".svelte", "svelte"],
  [".astro", "astro"],
]);

export function kindOf(name: string): SourceKind | undefined {
  return KIND_BY_EXTENSION.get(name.slice(name.lastIndexOf(".")).toLowerCase());
}

/** As `a.d.ts`, `a.d.mts` or `a.d.css.ts`: types, and no calls. */
export function isDeclarationFile(name: string): boolean {
  return /\.d(\.\w+)?\.[cm]?ts$/i.test(name);
}
