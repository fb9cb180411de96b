// How a template records its parts. A header field lists them all, and a message that is used only
// within parts has a flag for each of those. Nothing here throws.

import type { Catalog } from "./catalog.js";

const FIELD = "X-Parts";

/** The closing bracket keeps a part called `date-format` from being taken for a format's flag. */
const FLAG = /^part\((.+)\)$/;

/** Commas and spaces set flags and names apart, and controls would be lost in an editor. */
const RESERVED = /[%,\s\p{Cc}\p{Cf}]/gu;

function encode(name: string): string {
  return name.replace(RESERVED, encodeURIComponent);
}

/** A `%` that starts no escape was typed by hand, and stands for itself. */
function decode(written: string): string {
  try {
    return decodeURIComponent(written);
  } catch {
    return written;
  }
}

/**
 * The header fields that list a template's parts: none, if it has none.
 * @example partFields(["admin", "my page"]); // { "X-Parts": "admin, my%20page" }
 */
export function partFields(names: readonly string[]): Record<string, string> {
  return names.length === 0 ? {} : { [FIELD]: names.map(encode).join(", ") };
}

/**
 * The flag of a message that the part uses.
 * @example partFlag("[id]"); // "part([id])"
 */
export function partFlag(name: string): string {
  return `part(${encode(name)})`;
}

/**
 * Such a flag is for the build, and stays out of PO files.
 * @example isPartFlag("part(admin)"); // true
 */
export function isPartFlag(flag: string): boolean {
  return FLAG.test(flag);
}

/**
 * The names of all of a template's parts, also of those that have no message of their own.
 * @example partsOfTemplate(parseCatalog(bytes)); // ["admin", "mail"]
 */
export function partsOfTemplate(template: Catalog): string[] {
  const list = template.headers[FIELD.toLowerCase()] ?? "";
  return (list.match(/[^\s,]+/g) ?? []).map(decode);
}

/**
 * The parts that use a template's message: none, if it is in the base.
 * @example partsOfEntry({ flags: ["c-format", "part(admin)"] }); // ["admin"]
 */
export function partsOfEntry(entry: { flags: readonly string[] }): string[] {
  return entry.flags.flatMap((flag) => FLAG.exec(flag)?.[1] ?? []).map(decode);
}
