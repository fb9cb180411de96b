// i18next's JSON, version 3 or 4 → whole sentences. Keys that differ by a suffix become one message,
// and a phrase is looked up as i18next would look it up.

import { pluralFormsFor } from "../../catalog/plural-rules/cldr-rules.js";
import { parseRule, ruleInHeader, selectForm } from "../../catalog/plural-rules/rule.js";
import { groupBy, type Origin, originOf } from "../offers.js";
import type { MessageFile } from "./message-file.js";
import {
  type ForeignMessage,
  type Hole,
  joinPhrase,
  NO_SUCH_KEY,
  Obstacle,
  type Phrase,
  plainWording,
  type UnreadMessage,
  vetText,
  type Wording,
} from "./wording.js";

/** The texts of one language. */
interface Resources {
  /** Without those that are empty. */
  readonly texts: ReadonlyMap<string, string>;
  /** The keys that are among them with a suffix, less that. */
  readonly suffixed: ReadonlySet<string>;
  readonly language: string;
}

/** The keys that make one message of the source. */
interface Family {
  readonly key: string;
  readonly type: Wording["type"];
}

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const INDICES = ["0", "1", "2", "3", "4", "5"];
/** The groups are the key, and the word that marks an ordinal. */
const SUFFIXED = /^(.+?)(_ordinal)?_(?:zero|one|two|few|many|other|plural|[0-5])$/s;

/** The group is what stands between the braces. */
const PLACEHOLDER = /\{\{([^{}]+)\}\}/;
const PRINTS_COUNT = /\{\{[-\s]*count\b/;
/** The group is a key. One with options is left as it is. */
const NESTED = /\$t\(([^(),]+)\)/g;
const MOST_NESTED_LEVELS = 5;

/** Version 3 numbers its forms as gettext does. These languages have them otherwise than CLDR now. */
const OLD_RULES: Readonly<Record<string, string>> = {
  cy: "nplurals=4; plural=n==1 ? 0 : n==2 ? 1 : n!=8 && n!=11 ? 2 : 3;",
  ga: "nplurals=5; plural=n==1 ? 0 : n==2 ? 1 : n<7 ? 2 : n<11 ? 3 : 4;",
  he: "nplurals=4; plural=n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3;",
  kw: "nplurals=4; plural=n==1 ? 0 : n==2 ? 1 : n==3 ? 2 : 3;",
  lv: "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2;",
  mt: "nplurals=4; plural=n==1 ? 0 : n==0 || n%100>1 && n%100<11 ? 1 : n%100>10 && n%100<20 ? 2 : 3;",
  sl: "nplurals=4; plural=n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0;",
};

/** Puts the text of each `$t(key)` in its place. */
function withNested(text: string, { texts }: Resources): string {
  let whole = text;
  for (let level = 0; level < MOST_NESTED_LEVELS && whole.includes("$t("); level++) {
    let added = "";
    whole = whole.replace(NESTED, (call, key: string) => {
      const inner = texts.get(key.trim()) ?? call;
      added += inner;
      vetText(added);
      return inner;
    });
  }
  if (!whole.includes("$t(")) return whole;
  throw new Obstacle("it has a $t() with options, or of a key that is not in its file");
}

/** As in `{{name}}`, `{{- html}}` and `{{price, currency(EUR)}}`. */
function toHole(inside: string): Hole {
  const [name = "", ...style] = inside.replace(/^-/, "").split(",");
  return { name: name.trim(), style: style.join(",").trim() };
}

function phraseAt(key: string, resources: Resources): Phrase | undefined {
  const text = resources.texts.get(key);
  if (text === undefined) return undefined;
  vetText(text);
  const parts = withNested(text, resources).split(PLACEHOLDER);
  return joinPhrase(parts.map((part, index) => (index % 2 === 0 ? part : toHole(part))));
}

function plainAt(key: string, resources: Resources): Wording | undefined {
  const phrase = phraseAt(key, resources);
  return phrase && plainWording(phrase);
}

/** The suffix of version 3 for a number, as `2` in `key_2`; without a number, the last. */
function createOldSuffix(language: string): (category: string, n?: number) => string[] {
  const [code = ""] = language.split(/[-_@]/);
  const rule = parseRule(ruleInHeader(OLD_RULES[code] ?? pluralFormsFor(language) ?? ""));
  if (!rule || rule.forms === 2) return (category) => (category === "one" ? [] : ["plural"]);
  return (category, n = category === "one" ? 1 : undefined) => [
    `${n === undefined ? rule.forms - 1 : selectForm(rule, n)}`,
  ];
}

function countedAt(
  key: string,
  type: Intl.PluralRuleType,
  resources: Resources,
): Wording | undefined {
  const ordinals = type === "ordinal" ? CATEGORIES.map((name) => `ordinal_${name}`) : [];
  const phrases = new Map(
    [...ordinals, ...CATEGORIES, "plural", ...INDICES].flatMap((suffix) => {
      const phrase = phraseAt(`${key}_${suffix}`, resources);
      return phrase ? [[suffix, phrase] as const] : [];
    }),
  );
  if (phrases.size === 0) return plainAt(key, resources);
  const bare = phraseAt(key, resources);
  const oldSuffix = createOldSuffix(resources.language);
  // Version 3 knows no `_plural` where there are more forms than two, and would show the singular.
  const lastResort = phrases.has("plural") && oldSuffix("other")[0] !== "plural" ? undefined : bare;
  const hasZero = type === "cardinal" && phrases.has("zero");
  const phraseFor = (category: string, n?: number): Phrase | undefined => {
    const own = type === "ordinal" ? `ordinal_${category}` : hasZero && n === 0 ? "zero" : category;
    const suffix = [own, category, ...oldSuffix(category, n)].find((name) => phrases.has(name));
    if (suffix !== undefined) return phrases.get(suffix);
    return category === "one" ? bare : lastResort;
  };
  return { type, counter: "count", exact: hasZero ? [0] : [], phraseFor };
}

/** The family of a key: `step_1` and `step_2` are two messages, and `item_one` has an `item_other`. */
function familyOf(key: string, { texts }: Resources): Family {
  const [, base = key, ordinal] = SUFFIXED.exec(key) ?? [];
  if (ordinal) return { key: base, type: "ordinal" };
  const isOldPlural =
    texts.has(`${base}_plural`) || PRINTS_COUNT.test(texts.get(`${base}_0`) ?? "");
  const isCounted = isOldPlural || texts.has(`${base}_other`);
  // Beside `item_one`, a bare `item` is a message for calls without a count.
  const isApart = key === base && texts.has(`${base}_one`);
  return isCounted && !isApart ? { key: base, type: "cardinal" } : { key, type: "plain" };
}

function aliasesOf(key: string): string[] {
  const context = /_([^_.]+)$/.exec(key)?.[1];
  return context === undefined ? [key] : [key, context];
}

/** A translator may give plural forms to a message that has none in the source. */
function translationOf(
  { key, type }: Family,
  source: Resources,
  own: Resources,
): Wording | undefined {
  if (type !== "plain") return countedAt(key, type, own);
  const hasOwnForms = own.suffixed.has(key) && !source.suffixed.has(key);
  return hasOwnForms ? countedAt(key, "cardinal", own) : plainAt(key, own);
}

/** `sourceKey` is another for a context that only the translation has. */
function messageOf(
  origin: Origin,
  family: Family,
  sourceKey: string,
  source: Resources,
  own: Resources,
): ForeignMessage {
  const { key, type } = family;
  const wording =
    type === "plain" ? plainAt(sourceKey, source) : countedAt(sourceKey, type, source);
  return {
    origin,
    aliases: aliasesOf(key),
    isBorrowed: key !== sourceKey,
    source: wording as Wording,
    translation: translationOf(family, source, own),
  };
}

/** Only the call tells that `place_one` is an ordinal, or that `reason_other` is no plural at all. */
function readFamily(
  origin: Origin,
  family: Family,
  members: readonly string[],
  source: Resources,
  own: Resources,
): ForeignMessage {
  const read = (one: Family): ForeignMessage => messageOf(origin, one, one.key, source, own);
  if (family.type !== "cardinal") return read(family);
  const isSurelyCounted = members.some(
    (key) => /_(one|plural)$/.test(key) || PRINTS_COUNT.test(source.texts.get(key) ?? ""),
  );
  const apart = isSurelyCounted ? [] : members.map((key) => read({ key, type: "plain" }));
  return { ...read(family), otherwise: [[read({ ...family, type: "ordinal" })], apart] };
}

function toResources(texts: ReadonlyMap<string, string>, language: string): Resources {
  const suffixed = new Set([...texts.keys()].flatMap((key) => SUFFIXED.exec(key)?.[1] ?? []));
  return { texts, suffixed, language };
}

function resourcesOf({ messages }: MessageFile, language: string): Resources {
  const translated = [...messages].filter(([, { text }]) => text !== "");
  return toResources(new Map(translated.map(([key, { text }]) => [key, text])), language);
}

/**
 * A key less its suffix for a plural or an ordinal.
 * @example withoutSuffix("item_other"); // "item"
 */
export function withoutSuffix(key: string): string {
  return SUFFIXED.exec(key)?.[1] ?? key;
}

function nameOf({ key, type }: Family): string {
  return `${type} ${key}`;
}

/** Of a key that the translation has: the source's message that it belongs to, or is a context of. */
function placeOf(
  key: string,
  families: ReadonlySet<string>,
): { family: Family; sourceKey: string } | undefined {
  const [, base = key, ordinal] = SUFFIXED.exec(key) ?? [];
  const candidates: Family[] = [
    { key, type: "plain" },
    { key: base, type: ordinal ? "ordinal" : "cardinal" },
    { key: base, type: "plain" },
  ];
  const own = candidates.find((family) => families.has(nameOf(family)));
  if (own) return { family: own, sourceKey: own.key };
  const sourceKey = base.replace(/_[^_.]+$/, "");
  const family = candidates
    .slice(1)
    .find(({ type }) => families.has(nameOf({ key: sourceKey, type })));
  return family && { family, sourceKey };
}

/**
 * The messages of a file and of its source. Without a source, each key is its own.
 * @example readI18next(german, "de", { file: english, language: "en" }).flatMap(({ read }) => read());
 */
export function readI18next(
  file: MessageFile,
  language: string,
  sources: { readonly file: MessageFile; readonly language: string } | undefined,
): UnreadMessage[] {
  const own = resourcesOf(file, language);
  const bareKeys = [...file.messages.keys()].map(withoutSuffix);
  const source = sources
    ? resourcesOf(sources.file, sources.language)
    : toResources(new Map(bareKeys.map((key) => [key, key])), "");
  const families = groupBy(source.texts.keys(), (key) => nameOf(familyOf(key, source)));
  const names = new Set(families.keys());
  const translated = groupBy(own.texts.keys(), (key) => {
    const place = placeOf(key, names);
    return place ? nameOf(place.family) : `unknown ${withoutSuffix(key)}`;
  });

  // To the user, `item` and `item_one` are one message.
  const origins = new Map<string, Origin>();
  const known = [...families].map(([name, members]): UnreadMessage => {
    const family = familyOf(members[0] as string, source);
    const origin = origins.get(family.key) ?? originOf({ id: family.key });
    origins.set(family.key, origin);
    const read = (): ForeignMessage[] => [readFamily(origin, family, members, source, own)];
    return { origin, isTranslated: translated.has(name), read };
  });
  const added = [...translated].filter(([name]) => !names.has(name));
  const further = added.map(([, [key = ""]]): UnreadMessage => {
    const place = placeOf(key, names);
    const origin = originOf({ id: place?.family.key ?? withoutSuffix(key) });
    const read = (): ForeignMessage[] => {
      if (!place) throw new Obstacle(NO_SUCH_KEY);
      return [messageOf(origin, place.family, place.sourceKey, source, own)];
    };
    return { origin, isTranslated: true, read };
  });
  return [...known, ...further];
}
