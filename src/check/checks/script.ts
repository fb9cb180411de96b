// Compares the letters of a catalog with the script that its name stands for. Readers are matched by
// the name, so `sr_CS` in Latin letters goes to those who asked for Cyrillic.

import { type Catalog, isServed } from "../../catalog/catalog.js";
import { availableLocales } from "../../locale/names/available.js";
import { type Identity, identityOf } from "../../locale/names/identity.js";
import { quote } from "../../syntax/quotation.js";
import { type Finding, warning } from "../diagnostic.js";

interface Script {
  readonly name: string;
  /** Global. */
  readonly letters: RegExp;
  /** How gettext names it, where it does. */
  readonly modifier?: string;
}

/** By ISO 15924 code: those in which a language that has several is written. */
const SCRIPTS: Readonly<Record<string, Script>> = {
  Latn: { name: "Latin", letters: /\p{sc=Latn}/gu, modifier: "@latin" },
  Cyrl: { name: "Cyrillic", letters: /\p{sc=Cyrl}/gu, modifier: "@cyrillic" },
  Arab: { name: "Arabic", letters: /\p{sc=Arab}/gu },
  Deva: { name: "Devanagari", letters: /\p{sc=Deva}/gu, modifier: "@devanagari" },
  Guru: { name: "Gurmukhi", letters: /\p{sc=Guru}/gu },
  Beng: { name: "Bengali", letters: /\p{sc=Beng}/gu },
  Mong: { name: "Mongolian", letters: /\p{sc=Mong}/gu },
  Tfng: { name: "Tifinagh", letters: /\p{sc=Tfng}/gu },
  Adlm: { name: "Adlam", letters: /\p{sc=Adlm}/gu },
  // Unicode has one script for both, so these are common characters that differ, in the same order.
  Hans: {
    name: "simplified",
    letters: /[这个们为无设开关时间录请输错误选择项显链页载删数据户语认确]/g,
  },
  Hant: {
    name: "traditional",
    letters: /[這個們為無設開關時間錄請輸錯誤選擇項顯鏈頁載刪數據戶語認確]/g,
  },
};

/** So much of a catalog tells its script. */
const MOST_ENTRIES = 300;
const LONGEST_READ = 200;
/** Another script must have this many letters for each of the name's own. */
const DOMINANCE = 20;
/** Where CLDR has the language in that other script too, a word is enough. */
const FEWEST_LETTERS_IF_KNOWN = 3;
const FEWEST_LETTERS = 500;

/** Less the words of the sources, which are names, placeholders or left in English. */
function ownWords({ entries }: Catalog): string {
  const wordsIn = (text: string): string[] => text.slice(0, LONGEST_READ).match(/\p{L}+/gu) ?? [];
  const served = entries.filter(isServed);
  const stride = Math.ceil(served.length / MOST_ENTRIES);
  return served
    .filter((_, index) => index % stride === 0)
    .flatMap(({ id, plural = "", translations: [first = ""] }) => {
      const copied = new Set([...wordsIn(id), ...wordsIn(plural)]);
      return wordsIn(first).filter((word) => !copied.has(word));
    })
    .join("");
}

/** The code of the script that the words are in, if it is plainly not that of the name. */
function otherScript(words: string, { language, script = "" }: Identity): string | undefined {
  const countOf = (code: string): number =>
    words.match(SCRIPTS[code]?.letters ?? /^$/)?.length ?? 0;
  const own = countOf(script);
  // Most Chinese characters are in both scripts, so their count compares with no other's.
  const rivals = Object.keys(SCRIPTS).filter(
    (code) => code.startsWith("Han") === script.startsWith("Han"),
  );
  const [leader = script] = rivals
    .filter((code) => countOf(code) > own * DOMINANCE)
    .sort((a, b) => countOf(b) - countOf(a));
  if (leader === script) return undefined;
  const isKnown =
    identityOf(language)?.script === leader || availableLocales().includes(`${language}-${leader}`);
  return countOf(leader) >= (isKnown ? FEWEST_LETTERS_IF_KNOWN : FEWEST_LETTERS)
    ? leader
    : undefined;
}

function namesFor({ language, region, homeRegion }: Identity, code: string): string {
  const place = region && region !== homeRegion ? `_${region}` : "";
  const modifier = SCRIPTS[code]?.modifier;
  if (!place && identityOf(language)?.script === code) return `${language} or ${language}_${code}`;
  const name = `${language}_${code}${place}`;
  return modifier ? `${name} or ${language}${place}${modifier}` : name;
}

export function scriptFault(catalog: Catalog, language: string): Finding | undefined {
  const identity = identityOf(language);
  const expected = SCRIPTS[identity?.script ?? ""];
  // A variant may name a script in its own way, as tt@iqtelif does. XA and XB are pseudo-locales.
  if (!identity || !expected || identity.variant || /^X[AB]$/.test(identity.region ?? "")) {
    return undefined;
  }
  const code = otherScript(ownWords(catalog), identity);
  if (!code) return undefined;
  const problem = `the translations are in ${SCRIPTS[code]?.name} script, but the name ${quote(identity.name)} stands for ${expected.name}`;
  const advice = `Name the catalog ${namesFor(identity, code)}, in its path and in the header's Language`;
  return warning("wrong-script", `${problem}, so the wrong readers get them. ${advice}.`);
}
