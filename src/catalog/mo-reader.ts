// MO bytes → entries. Every offset is checked, and a fault throws CatalogError.

import { quote } from "../syntax/quotation.js";
import { type CatalogEntry, entryFromKey } from "./catalog.js";
import { CatalogError, enforceSize } from "./catalog-error.js";
import { createDecode, declaredCharset } from "./charset.js";
import { expandMacro, expandMacros } from "./system-segments.js";

const MAGIC = 0x950412de;
const LAST_SEGMENT = 0xffffffff;

/** Undefined if the bytes are no MO file. */
export function readMo(bytes: Uint8Array): CatalogEntry[] | undefined {
  const { buffer, byteOffset, length } = bytes;
  const view = new DataView(buffer, byteOffset, length);
  const littleEndian = bytes[0] === 0xde;
  let spent = 0;

  const checkRange = (offset: number, size: number): void => {
    if (offset + size > length) {
      throw new CatalogError(
        `the MO file is cut short or damaged: it has no byte ${offset + size}`,
      );
    }
  };
  const word = (offset: number): number => {
    checkRange(offset, 4);
    return view.getUint32(offset, littleEndian);
  };
  /** Strings may overlap, so that a small file could stand for a huge catalog. */
  const take = (offset: number, size: number): Uint8Array => {
    checkRange(offset, size);
    spent += size + 4;
    enforceSize(spent);
    return new Uint8Array(buffer, byteOffset + offset, size);
  };
  const stringAt = (table: number, index: number): Uint8Array =>
    take(word(table + 8 * index + 4), word(table + 8 * index));

  if (length < 4 || word(0) !== MAGIC) return undefined;
  const revision = word(4);
  if (revision >>> 16 > 1) throw new CatalogError(`the MO revision ${revision >>> 16} is unknown`);
  const count = word(8);
  const originals = word(12);
  const translations = word(16);

  let header = 0;
  while (header < count && word(originals + 8 * header)) header++;
  const decode = createDecode(
    declaredCharset(header < count ? new TextDecoder().decode(stringAt(translations, header)) : ""),
  );

  /** Joins the pieces of a system-dependent string with the values of the segments between them. */
  const assemble = (table: number, index: number): string => {
    let at = word(table + 4 * index);
    let offset = word(at);
    for (let text = ""; ; at += 8) {
      const size = word(at + 4);
      const segment = word(at + 8);
      text += decode(take(offset, size));
      if (segment === LAST_SEGMENT) return text.replace(/\0$/, "");
      const name = segment < word(28) ? decode(stringAt(word(32), segment)).replace(/\0$/, "") : "";
      const value = name === "I" ? name : expandMacro(name);
      if (!value) throw new CatalogError(`the MO segment ${quote(name)} is unknown`);
      text += value;
      offset += size;
    }
  };

  const entries: CatalogEntry[] = [];
  // msgfmt leaves the macros of a msgid_plural as they were written.
  const add = (original: string, translation: string): void => {
    const end = original.indexOf("\0");
    entries.push(
      end < 0
        ? entryFromKey(original, [translation])
        : entryFromKey(
            original.slice(0, end),
            translation.split("\0"),
            expandMacros(original.slice(end + 1)),
          ),
    );
  };
  for (let index = 0; index < count; index++) {
    add(decode(stringAt(originals, index)), decode(stringAt(translations, index)));
  }
  for (let index = 0; revision & 0xffff && index < word(36); index++) {
    add(assemble(word(40), index), assemble(word(44), index));
  }
  return entries;
}
