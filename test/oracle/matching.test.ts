// matchLocales against FormatJS's matcher, for the folders of each domain that the system has.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { match } from "@formatjs/intl-localematcher";
import { expect, test } from "vitest";
import { availableLocales, matchLocales } from "../../src/index.js";
import { languageTag } from "../../src/locale/names/tag.js";
import { ROOT } from "../support/scratch.js";

/** Reserved for private use, so that it can stand for "no match". */
const NONE = "qaa";

function folderSets() {
  const byDomain = new Map();
  for (const path of readdirSync("/usr/share/locale", { recursive: true }).sort()) {
    const [, folder, domain] = /^(.+)\/LC_MESSAGES\/(.+)\.mo$/.exec(path) ?? [];
    if (domain) byDomain.set(domain, [...(byDomain.get(domain) ?? []), folder]);
  }
  return [...new Map([...byDomain.values()].map((set) => [set.join(), set])).values()];
}

/** FormatJS takes only BCP 47, which has no spelling for `en@quot` or `sr@ije`. */
const hasTag = (folder) => !folder.includes("@") || /@(latin|Latn|cyrillic|\w{5,8})$/.test(folder);

function subtagsOf(tag) {
  if (tag === NONE) return {};
  const { language, script, baseName } = new Intl.Locale(tag).maximize();
  const variant = /-(\w{5,8})$/.exec(baseName)?.[1];
  const { region } = new Intl.Locale(tag);
  return { language: language === "no" ? "nb" : language, script, region, variant };
}

/** By the words under which docs/maintaining/testing.md lists it. Undefined if it is not intended. */
function kindOfDifference(wanted, ours, theirs) {
  if (ours.language && ours.language !== wanted.language) return undefined;
  if (theirs.language && theirs.language !== wanted.language) return "Another language";
  if (theirs.variant && theirs.variant !== wanted.variant) return "A variant";
  if (!ours.language) return undefined;
  if (ours.variant && ours.variant === wanted.variant) return "A variant";
  if (!theirs.language && ours.script !== wanted.script) return "Another script";
  if (ours.script !== theirs.script) return undefined;
  if (!ours.region && theirs.region !== wanted.region) return "The bare language";
  if (ours.region && theirs.region && theirs.region !== wanted.region) return "Another region";
  return undefined;
}

test("each difference from FormatJS's first choice is of a documented kind", () => {
  const sets = folderSets();
  const counts = { sets: sets.length, requests: 0, alike: 0 };
  const examples = new Map();
  for (const folders of sets.map((set) => set.filter(hasTag))) {
    const tags = folders.map(languageTag);
    for (const wanted of availableLocales().filter((name) => name !== "und")) {
      const [folder] = matchLocales(wanted, folders);
      const ours = folder ? languageTag(folder) : NONE;
      const theirs = match([wanted], tags, NONE);
      counts.requests++;
      const kind =
        ours === theirs ? "alike" : kindOfDifference(...[wanted, ours, theirs].map(subtagsOf));
      counts[kind] = (counts[kind] ?? 0) + 1;
      if (kind !== "alike")
        examples.set(
          kind,
          (examples.get(kind) ?? new Set()).add(`${wanted}: ${ours}, not ${theirs}`),
        );
    }
  }
  console.log(counts);
  expect(sets.length).toBeGreaterThan(5);
  expect([...(examples.get(undefined) ?? [])]).toEqual([]);
  const page = readFileSync(join(ROOT, "docs/maintaining/testing.md"), "utf8");
  expect([...examples.keys()].filter((kind) => !page.includes(`- **${kind}.**`))).toEqual([]);
});
