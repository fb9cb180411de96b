// Catalog → Jed 1.x JSON. It holds what a translator would serve, and nothing else.

import { type Catalog, CONTEXT_END, isServed } from "./catalog.js";
import { parsePluralForms, writtenRule } from "./plural-rule.js";

const DOMAIN = "messages";

export function writeJed(catalog: Catalog): string {
  // Jed reads only this exact spelling of the rule.
  const { forms: count, expression } = parsePluralForms(catalog)
    ? writtenRule(catalog)
    : { forms: 2, expression: "n != 1" };
  const header = {
    domain: DOMAIN,
    lang: catalog.headers.language,
    plural_forms: `nplurals=${count}; plural=${expression?.trim()};`,
  };
  const messages = catalog.entries
    .filter(isServed)
    .map(({ context, id, translations }) => [
      context === undefined ? id : context + CONTEXT_END + id,
      translations,
    ]);
  const data = {
    domain: DOMAIN,
    locale_data: { [DOMAIN]: Object.fromEntries([["", header], ...messages]) },
  };
  return `${JSON.stringify(data)}\n`;
}
