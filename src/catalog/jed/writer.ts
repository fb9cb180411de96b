// Catalog → Jed 1.x JSON. It holds what a translator would serve, and nothing else.

import { type Catalog, isServed, keyOf } from "../catalog.js";
import { portableExpression } from "../plural-rules/portable-spelling.js";
import { parsePluralForms, writtenRule } from "../plural-rules/rule.js";

const DOMAIN = "messages";

/** Jed reads only this exact spelling of the header. An unusable rule means the English one. */
function pluralFormsOf(catalog: Catalog): string {
  if (!parsePluralForms(catalog)) return "nplurals=2; plural=n != 1;";
  const { forms, expression = "" } = writtenRule(catalog);
  return `nplurals=${forms}; plural=${portableExpression(expression)};`;
}

export function writeJed(catalog: Catalog): string {
  const header = {
    domain: DOMAIN,
    lang: catalog.headers.language,
    plural_forms: pluralFormsOf(catalog),
  };
  const messages = new Map<string, unknown>([["", header]]);
  for (const entry of catalog.entries.filter(isServed)) {
    // Of two entries with one key, a translator serves the first.
    if (!messages.has(keyOf(entry))) messages.set(keyOf(entry), entry.translations);
  }
  const data = { domain: DOMAIN, locale_data: { [DOMAIN]: Object.fromEntries(messages) } };
  return `${JSON.stringify(data)}\n`;
}
