import * as vue from "@vue/compiler-sfc";
import * as svelte from "svelte/compiler";
import { expect } from "vitest";
import { DEFAULT_SPECS, parseKeywords } from "../../src/extract/keywords.js";
import type { SourceKind } from "../../src/extract/parsers/file-kinds.js";
import { extractSource } from "../../src/extract/source-file.js";

const COMPILERS = { vue: () => vue, svelte: () => svelte, astro: () => undefined };

export function extract(source: string, kind: SourceKind = "tsx", specs = DEFAULT_SPECS) {
  return extractSource(source, kind, parseKeywords(specs), COMPILERS);
}

/** Each message as `context|id|plural`, less the parts that it lacks. There must be no problem. */
export function found(source: string, kind?: SourceKind, specs?: typeof DEFAULT_SPECS) {
  const { messages, problems } = extract(source, kind, specs);
  expect(problems).toEqual([]);
  return messages.map(({ context, id, plural }) =>
    [context, id, plural].filter((part) => part !== undefined).join("|"),
  );
}

export function notes(source: string, kind?: SourceKind) {
  const { messages, problems } = extract(source, kind);
  expect(problems).toEqual([]);
  return Object.fromEntries(messages.map(({ id, notes }) => [id, notes.join("\n")]));
}
