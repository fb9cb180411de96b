// Runs the one matcher over each served language in every region and script, and keeps the answers
// that the page could not get by dropping subtags.

import { LANGUAGE_ALIASES, REGION_ALIASES } from "../../locales/generated/aliases.js";
import { REGIONS } from "../../locales/generated/regions.js";
import { fullTagOf, languagesServing } from "../locale/matching.js";
import { memoize } from "../locale/memo.js";
import { canonicalName } from "../locale/names/aliases.js";
import { availableLocales } from "../locale/names/available.js";
import { identityOf, languageOf } from "../locale/names/identity.js";
import { type LocaleName, parseLocaleName } from "../locale/names/parser.js";
import { spellTag } from "../locale/names/spelling.js";
import type { BuiltMatch, MatchTables } from "../runtime/module-format.js";
import { inCatalogScript, OTHER_SCRIPT, rowKeys } from "../runtime/name-table.js";
import type { Matcher } from "../translate/choosing/choice.js";
import { createMatcher } from "../translate/choosing/cldr-matcher.js";
import { joinRows } from "./table-rows.js";

const SUBTAGS = ["language", "script", "region", "variant"] as const;

/** All that the answers for one language depend on. */
interface Probe {
  /** As a reader sends it, once its alias is replaced. */
  readonly code: string;
  /** The catalogs that may serve it. */
  readonly catalogs: readonly string[];
  readonly sourceLanguage: string;
}

interface LanguageRows {
  readonly rows: readonly (readonly [string, readonly BuiltMatch[]])[];
  readonly scripts: readonly string[];
}

function distinct(values: readonly (string | undefined)[]): string[] {
  return [...new Set(values.flatMap((value) => value ?? []))];
}

function serves(code: string, name: string): boolean {
  return languagesServing(code).includes(languageOf(name));
}

/**
 * In the order in which a later name hides an earlier one from the lookup. The matcher only compares
 * a script or a variant with those of the texts, so one stands for all the other scripts, and no
 * variant for all the other variants. Each region may change the likely script, so each is tried.
 */
function namesOf({ code, catalogs }: Probe, scripts: readonly string[]): LocaleName[] {
  const spelled = catalogs.flatMap((name) => canonicalName(name) ?? []);
  const meant = catalogs.flatMap((name) => identityOf(name) ?? []);
  const regions = distinct([...REGIONS.split(" "), ...spelled.map(({ region }) => region)]);
  const variants = distinct([...spelled, ...meant].map(({ variant }) => variant));
  const bare = parseLocaleName(code) as LocaleName;
  return [undefined, ...variants].flatMap((variant) =>
    [undefined, ...scripts, OTHER_SCRIPT].flatMap((script) =>
      [undefined, ...regions].map((region) => ({ ...bare, script, region, variant })),
    ),
  );
}

function inCatalog(name: LocaleName, [first]: readonly string[]): LocaleName {
  return inCatalogScript(name, first && fullTagOf(first));
}

function differences(name: LocaleName, locale: string): Partial<LocaleName> | undefined {
  if (spellTag(name) === locale) return undefined;
  const wanted = parseLocaleName(locale);
  const changed = SUBTAGS.filter((subtag) => name[subtag] !== wanted?.[subtag]);
  return Object.fromEntries(changed.map((subtag) => [subtag, wanted?.[subtag] ?? ""]));
}

/** The matcher's answer, then its answer without those catalogs, and so on. */
function answersFor(
  name: LocaleName,
  available: readonly string[],
  matcher: Matcher,
): BuiltMatch[] {
  // With a charset it is no catalog's very spelling. A variant is a modifier, as it may look like a script.
  const plain = `${spellTag({ ...name, variant: undefined })}.probe`;
  const match = matcher.match(name.variant ? `${plain}@${name.variant}` : plain, available);
  if (!match) return [];
  const { languages, locale, isSource } = match;
  const subtags = differences(inCatalog(name, languages), locale);
  const answer = { languages, ...(subtags && { subtags }), ...(isSource && { isSource }) };
  const rest = available.filter((language) => !languages.includes(language));
  return languages.length === 0 ? [answer] : [answer, ...answersFor(name, rest, matcher)];
}

/** The same answers for a reader, however their subtags are written. */
function outcomeOf(name: LocaleName, answers: readonly BuiltMatch[] = []): string {
  return JSON.stringify(
    answers.map(({ languages, isSource, subtags }) => [
      languages,
      isSource,
      spellTag({ ...inCatalog(name, languages), ...subtags }),
    ]),
  );
}

function probe(asked: Probe): LanguageRows {
  const { code, catalogs, sourceLanguage } = asked;
  const texts = [...catalogs, sourceLanguage].filter((name) => serves(code, name));
  const scripts = distinct(texts.map((name) => identityOf(name)?.script));
  const matcher = createMatcher(sourceLanguage);
  const rows = new Map<string, BuiltMatch[]>();
  let goesByScript = false;
  for (const name of namesOf(asked, scripts)) {
    const answers = answersFor(name, catalogs, matcher);
    const known = rowKeys(name)
      .map((key) => rows.get(key))
      .find(Boolean);
    const key = SUBTAGS.flatMap((subtag) => name[subtag] ?? []).join("-");
    // Most names have the very answers of a shorter one.
    const isKnown =
      JSON.stringify(answers) === JSON.stringify(known) ||
      outcomeOf(name, answers) === outcomeOf(name, known);
    if (isKnown) continue;
    rows.set(key, answers);
    goesByScript ||= name.script !== undefined;
  }
  return {
    rows: [...rows],
    scripts: goesByScript ? scripts.map((script) => `${code}-${script}`) : [],
  };
}

/** A dev server asks again after each edit. */
const probeOnce: (asked: string) => LanguageRows = memoize((asked) => probe(JSON.parse(asked)));

/** A region's other letters are kept only where CLDR has a locale of one of the languages for it. */
function aliasesFor(codes: readonly string[], own: readonly string[]): MatchTables["aliases"] {
  const isServed = (name: string): boolean => codes.includes(name.split("-")[0] as string);
  const regions = [...own, ...availableLocales().filter(isServed)].map(
    (name) => canonicalName(name)?.region,
  );
  return Object.fromEntries([
    ...Object.entries(LANGUAGE_ALIASES).filter((names) => names.some(isServed)),
    ...Object.entries(REGION_ALIASES).filter(
      ([alias, region]) => !/\d/.test(alias) && regions.includes(region),
    ),
  ]);
}

export function matchTables(
  catalogs: readonly string[],
  sourceLanguage: string,
): Required<MatchTables> {
  const own = [...catalogs, sourceLanguage];
  const known = [...own, ...availableLocales()].map((name) => canonicalName(name)?.language);
  const codes = distinct(known)
    .filter((code) => own.some((name) => serves(code, name)))
    .sort();
  const probed = codes.map((code) =>
    probeOnce(
      JSON.stringify({
        code,
        catalogs: catalogs.filter((name) => serves(code, name)),
        sourceLanguage,
      }),
    ),
  );
  return {
    fullTags: Object.fromEntries(catalogs.map((name) => [name, fullTagOf(name)])),
    matches: joinRows(probed.flatMap(({ rows }) => rows)),
    aliases: aliasesFor(codes, own),
    scripts: probed.flatMap(({ scripts }) => scripts),
  };
}
