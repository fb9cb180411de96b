// Tells how an MO catalog differs from the PO catalog that it should have been compiled from.

import { type Catalog, entryFromKey, isServed, keyOf } from "../../catalog/catalog.js";
import { tokensOf } from "../../catalog/plural-rules/expression.js";
import { writtenRule } from "../../catalog/plural-rules/rule.js";
import { expandMacros } from "../../catalog/system-macros.js";
import { quote } from "../../syntax/quotation.js";

/** By key, what msgfmt would keep. It expands macros under the flag c-format only, and we always. */
function compiledMessages({ entries }: Catalog): Map<string, string> {
  const messages = new Map<string, string>();
  for (const entry of entries) {
    if (!isServed(entry) || entry.translations[0] === "") continue;
    messages.set(expandMacros(keyOf(entry)), expandMacros(entry.translations.join("\0")));
  }
  return messages;
}

function ruleOf(catalog: Catalog): string {
  const { forms, expression = "" } = writtenRule(catalog);
  return [forms, ...tokensOf(expression)].join(" ");
}

/** As in `2 messages, such as "Open"`; undefined if they would answer alike. */
export function describeDifference(mo: Catalog, po: Catalog): string | undefined {
  const compiled = compiledMessages(mo);
  const wanted = compiledMessages(po);
  const keys = new Set([...wanted.keys(), ...compiled.keys()]);
  const [first, ...others] = [...keys].filter((key) => compiled.get(key) !== wanted.get(key));
  if (first === undefined) return ruleOf(mo) === ruleOf(po) ? undefined : "the plural rule";
  const id = quote(entryFromKey(first, []).id);
  return others.length === 0 ? `the message ${id}` : `${others.length + 1} messages, such as ${id}`;
}
