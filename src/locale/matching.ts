// Which of the available locales serve a reader, best first. No string makes it throw.

import { PARENTS } from "../../locales/generated/parents.js";
import { memoize } from "./memo.js";
import { canonicalName } from "./names/aliases.js";
import { type Identity, identityOf, languageOf } from "./names/identity.js";
import { spellTag } from "./names/spelling.js";
import { headerOf, type WantedLocales, wantedNames, withoutRefused } from "./names/wanted.js";

/** Undefined stands for the bare language. */
type Region = string | undefined;

/** `en-XA` and `ar-XB` are for testing, and must never stand in for a real region. */
const PSEUDO_REGIONS: readonly Region[] = ["XA", "XB"];

/** They speak for the English outside the United States, and the Spanish of the Americas. */
const LEADING_REGIONS: readonly Region[] = ["GB", "MX"];

/** The region, CLDR's parents of it, and then the bare language: MX, 419, undefined. */
function lineageOf(language: string, region: Region): Region[] {
  if (!region) return [undefined];
  const family = PARENTS.find(
    (row) => row.language === language && row.regions.split(" ").includes(region),
  );
  return [region, ...lineageOf(language, family?.parent)];
}

/** The candidates of each region in turn: those of the wanted variant, then those of none. */
function inRegions(wanted: Identity, candidates: Identity[], regions: Region[]): Identity[] {
  const select = (variant: string | undefined, places: Region[]) =>
    places.flatMap((region) =>
      candidates.filter((other) => other.region === region && other.variant === variant),
    );
  const plain = select(undefined, regions);
  if (!wanted.variant) return plain;
  // `ca@valencia` and `ca-ES-valencia` are one thing.
  const variantRegions = wanted.region ? regions : [...regions, wanted.homeRegion];
  return [...select(wanted.variant, variantRegions), ...plain];
}

function inLineage(wanted: Identity, candidates: Identity[]): Identity[] {
  return inRegions(wanted, candidates, lineageOf(wanted.language, wanted.region));
}

/** The candidates that descend from `parent` in the fewest steps. */
function closestHeirs(parent: Region, candidates: Identity[]): Identity[] {
  const stepsTo = ({ language, region }: Identity) => lineageOf(language, region).indexOf(parent);
  const heirs = candidates.filter((candidate) => stepsTo(candidate) >= 0);
  const fewest = Math.min(...heirs.map(stepsTo));
  return heirs.filter((heir) => stepsTo(heir) === fewest);
}

/** One region: of the closest kin, the likeliest. */
function inNearestRegion(wanted: Identity, candidates: Identity[]): Identity[] {
  const real = candidates.filter(({ region }) => !PSEUDO_REGIONS.includes(region));
  for (const parent of lineageOf(wanted.language, wanted.region)) {
    const kin = closestHeirs(parent, real);
    const nearest =
      kin.find(({ region, homeRegion }) => region === homeRegion) ??
      kin.find(({ region }) => LEADING_REGIONS.includes(region)) ??
      kin[0];
    if (nearest) return inRegions(wanted, kin, [nearest.region]);
  }
  return [];
}

function inAnyRegion(wanted: Identity, candidates: Identity[]): Identity[] {
  const found = inLineage(wanted, candidates);
  return found.length ? found : inNearestRegion(wanted, candidates);
}

function inScript(script: string | undefined, candidates: Identity[]): Identity[] {
  return candidates.filter((other) => other.script === script);
}

/** In one script: the language's usual one if that is there. */
function inOtherScript(wanted: Identity, candidates: Identity[]): Identity[] {
  const scripts = [identityOf(wanted.language)?.script, ...candidates.map(({ script }) => script)];
  for (const script of new Set(scripts)) {
    const found = inAnyRegion(wanted, inScript(script, candidates));
    if (found.length) return found;
  }
  return [];
}

/** Less the variants that were not asked for. The closest spelling goes first: `no` for `no-NO`. */
function candidatesFor(wanted: Identity, sameLanguage: readonly string[]): Identity[] {
  const candidates = sameLanguage
    .flatMap((name) => identityOf(name) ?? [])
    .filter(({ variant }) => !variant || variant === wanted.variant);
  const spelled = canonicalName(wanted.name);
  const sameCode = candidates.filter(
    ({ name }) => canonicalName(name)?.language === spelled?.language,
  );
  const sameScript = sameCode.filter(({ name }) => canonicalName(name)?.script === spelled?.script);
  const sameName = sameScript.filter(({ name }) => name === wanted.name);
  return [...new Set([...sameName, ...sameScript, ...sameCode, ...candidates])];
}

/** The source text counts as a catalog of its likely region, which goes before any other of that. */
function beforeSource(wanted: Identity, candidates: Identity[], source: Identity): Identity[] {
  const lineage = lineageOf(wanted.language, wanted.region);
  // British source text hides en.po from Britain, though en.po is meant to override American text.
  const end =
    source.region && source.region !== source.homeRegion ? lineage.indexOf(source.region) : -1;
  if (end >= 0) return inRegions(wanted, candidates, lineage.slice(0, end + 1));
  const found = inLineage(wanted, candidates);
  if (found.length) return found;
  const text = { ...source, region: source.region ?? source.homeRegion, variant: undefined };
  const nearest = inNearestRegion(wanted, [text, ...candidates]);
  return nearest.includes(text) ? [] : nearest;
}

function matchLanguage(
  wanted: Identity,
  sameLanguage: readonly string[],
  sourceLanguage: string,
): Identity[] {
  const candidates = candidatesFor(wanted, sameLanguage);
  const sameScript = inScript(wanted.script, candidates);
  if (wanted.language === languageOf(sourceLanguage)) {
    const source = identityOf(sourceLanguage) as Identity;
    if (wanted.script === source.script) return beforeSource(wanted, sameScript, source);
    return inAnyRegion(wanted, sameScript);
  }
  const found = inAnyRegion(wanted, sameScript);
  return found.length ? found : inOtherScript(wanted, candidates);
}

/** The languages that serve a name, best first. CLDR makes Norwegian the parent of Nynorsk. */
export function languagesServing(name: string): (string | undefined)[] {
  const language = languageOf(name);
  return language === "nn" ? [language, languageOf("no")] : [language];
}

/** Those of `available` that serve one name, best first. */
export function matchName(
  name: string,
  available: readonly string[],
  sourceLanguage = "",
): string[] {
  for (const language of languagesServing(name)) {
    const sameLanguage = available.filter((other) => languageOf(other) === language);
    const wanted = sameLanguage.length > 0 ? identityOf(name) : undefined;
    const found = wanted ? matchLanguage(wanted, sameLanguage, sourceLanguage) : [];
    // Source text in the reader's language is better than a catalog in its parent.
    if (found.length > 0 || language === languageOf(sourceLanguage))
      return found.map((match) => match.name);
  }
  return [];
}

/** With its likely script. */
export const fullTagOf: (name: string) => string = /* @__PURE__ */ memoize((name) => {
  const parts = canonicalName(name);
  return parts ? spellTag({ ...parts, script: identityOf(name)?.script }) : name;
});

/**
 * Those of `available` that should be tried for a reader, best first, and spelled as given.
 * @example matchLocales("es-MX,en;q=0.5", ["de", "es", "es_419"]); // ["es_419", "es"]
 */
export function matchLocales(wanted: WantedLocales, available: readonly string[]): string[] {
  const header = headerOf(wanted);
  const acceptable = withoutRefused(header, available, fullTagOf);
  return [...new Set(wantedNames(header).flatMap((name) => matchName(name, acceptable)))];
}
