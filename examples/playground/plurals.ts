// Plural rules to start from, and the numbers that pick each form.

import { createTranslator, parseCatalog } from "intl-printf/gettext";

const MOST_FORMS = 10;
const FEW = "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)";

/** By the languages that share it. A dropped file brings its own. */
const RULES: Readonly<Record<string, string>> = {
  "id ja ko ms th vi zh": "nplurals=1; plural=0;",
  "fa fr hi pt-br": "nplurals=2; plural=n > 1;",
  "be bs hr ru sr uk": `nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : ${FEW} ? 1 : 2;`,
  pl: `nplurals=3; plural=n==1 ? 0 : ${FEW} ? 1 : 2;`,
  "cs sk": "nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;",
  ar: "nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;",
};

export function usualRule(locale: string): string {
  const tag = `${locale.toLowerCase().replace("_", "-")}-`;
  const [, rule] =
    Object.entries(RULES).find(([names]) =>
      names.split(" ").some((name) => tag.startsWith(`${name}-`)),
    ) ?? [];
  return rule ?? "nplurals=2; plural=n != 1;";
}

/** For each form, the first few numbers that pick it. */
export function numbersByForm(rule: string): number[][] {
  const count = Math.min(Number(/nplurals *= *(\d+)/i.exec(rule)?.[1]) || 2, MOST_FORMS);
  const numbers = Array.from({ length: count }, (): number[] => []);
  const catalog = parseCatalog({ "": { plural_forms: rule }, form: Object.keys(numbers) });
  const { ngettext } = createTranslator({ catalogs: [catalog] });
  // Zero comes late, since it makes a poor example; some languages have a form for millions.
  for (const n of [...Array.from({ length: 1000 }, (_, index) => index + 1), 0, 1e6]) {
    const found = numbers[Number(ngettext("form", "forms", n))];
    if (found && found.length < 4) found.push(n);
  }
  return numbers;
}
