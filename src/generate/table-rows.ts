// Rows of names and values → a table for a page.

import type { NameTable } from "../runtime/module-format.js";

/** Names with equal values share a row. */
export function joinRows<Value>(rows: readonly (readonly [string, Value])[]): NameTable<Value> {
  const byValue = new Map<string, { names: string[]; value: Value }>();
  for (const [name, value] of rows) {
    const key = JSON.stringify(value);
    const row = byValue.get(key) ?? { names: [], value };
    row.names.push(name);
    byValue.set(key, row);
  }
  return Object.fromEntries(
    [...byValue.values()].map(({ names, value }) => [names.join(" "), value]),
  );
}
