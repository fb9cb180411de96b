// MO bytes → entries. Every offset is checked, and a fault throws CatalogError.

import { quote } from "../../syntax/quotation.js";
import { type CatalogEntry, entryFromKey } from "../catalog.js";
import { CatalogError } from "../catalog-error.js";
import { createDecode, type Decode, declaredCharset } from "../charsets/decoding.js";
import { enforceMessages, enforceSize, enforceStrings, MAX_STRINGS } from "../limits.js";
import { expandMacro, expandMacros } from "../system-macros.js";

const MAGIC = 0x950412de;
const LAST_SEGMENT = 0xffffffff;
const WORD = 4;
/** A string is described by its length and its offset. */
const DESCRIPTOR = 8;

/** Where the fields of the file's head stand. The last five came with minor revision 1. */
const HEAD = {
  revision: 4,
  count: 8,
  originals: 12,
  translations: 16,
  segmentCount: 28,
  segments: 32,
  dependentCount: 36,
  dependentOriginals: 40,
  dependentTranslations: 44,
} as const;

interface MoFile {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly isLittleEndian: boolean;
  /** The bytes taken so far. Strings may overlap, so a small file could stand for a huge catalog. */
  taken: number;
  /** The strings so far, for their limit. */
  strings: number;
}

function enforceRange({ bytes }: MoFile, end: number): void {
  if (end <= bytes.length) return;
  throw new CatalogError(`the MO file is cut short or damaged: it has no byte ${end}`);
}

function wordAt(file: MoFile, offset: number): number {
  enforceRange(file, offset + WORD);
  return file.view.getUint32(offset, file.isLittleEndian);
}

function take(file: MoFile, offset: number, size: number): Uint8Array {
  enforceRange(file, offset + size);
  file.taken += size;
  enforceSize(file.taken);
  enforceStrings(++file.strings);
  return file.bytes.subarray(offset, offset + size);
}

/** `table` is the field of the head that points to the descriptors. */
function stringAt(file: MoFile, table: number, index: number): Uint8Array {
  const descriptor = wordAt(file, table) + DESCRIPTOR * index;
  const size = wordAt(file, descriptor);
  return take(file, wordAt(file, descriptor + WORD), size);
}

/** The header is the translation of the empty string. */
function charsetOf(file: MoFile): string {
  const originals = wordAt(file, HEAD.originals);
  for (let index = 0; index < wordAt(file, HEAD.count); index++) {
    if (wordAt(file, originals + DESCRIPTOR * index) > 0) continue;
    return declaredCharset(new TextDecoder().decode(stringAt(file, HEAD.translations, index)));
  }
  return "utf-8";
}

function withoutTerminator(text: string): string {
  return text.endsWith("\0") ? text.slice(0, -1) : text;
}

/** A segment is the I flag, or a macro such as PRIu64. */
function segmentValue(file: MoFile, decode: Decode, segment: number): string {
  const exists = segment < wordAt(file, HEAD.segmentCount);
  const name = exists ? withoutTerminator(decode(stringAt(file, HEAD.segments, segment))) : "";
  const value = name === "I" ? name : expandMacro(name);
  if (!value) throw new CatalogError(`the MO segment ${quote(name)} is unknown`);
  return value;
}

/** A system-dependent string is the offset of its text, then pairs of a piece's size and a segment. */
function dependentStringAt(file: MoFile, decode: Decode, table: number, index: number): string {
  const start = wordAt(file, wordAt(file, table) + WORD * index);
  let offset = wordAt(file, start);
  let text = "";
  for (let pair = start + WORD; ; pair += 2 * WORD) {
    const size = wordAt(file, pair);
    const segment = wordAt(file, pair + WORD);
    text += decode(take(file, offset, size));
    if (segment === LAST_SEGMENT) return withoutTerminator(text);
    text += segmentValue(file, decode, segment);
    offset += size;
  }
}

/** A NUL parts the singular from the plural, and one form from the next. */
function entryOf(file: MoFile, original: string, translation: string): CatalogEntry {
  const end = original.indexOf("\0");
  if (end < 0) return entryFromKey(original, [translation]);
  // msgfmt leaves the macros of a msgid_plural as they were written.
  const plural = expandMacros(original.slice(end + 1));
  const forms = translation.split("\0", MAX_STRINGS);
  file.strings += forms.length;
  enforceStrings(file.strings);
  return entryFromKey(original.slice(0, end), forms, plural);
}

function readEntries(file: MoFile): CatalogEntry[] {
  const revision = wordAt(file, HEAD.revision);
  const major = revision >>> 16;
  const minor = revision & 0xffff;
  if (major > 1) throw new CatalogError(`the MO revision ${major} is unknown`);
  const count = wordAt(file, HEAD.count);
  const dependentCount = minor === 0 ? 0 : wordAt(file, HEAD.dependentCount);
  enforceMessages(count + dependentCount);
  const decode = createDecode(charsetOf(file));

  const entries: CatalogEntry[] = [];
  for (let index = 0; index < count; index++) {
    const original = decode(stringAt(file, HEAD.originals, index));
    const translation = decode(stringAt(file, HEAD.translations, index));
    entries.push(entryOf(file, original, translation));
  }
  for (let index = 0; index < dependentCount; index++) {
    const original = dependentStringAt(file, decode, HEAD.dependentOriginals, index);
    const translation = dependentStringAt(file, decode, HEAD.dependentTranslations, index);
    entries.push(entryOf(file, original, translation));
  }
  return entries;
}

/** Undefined if the bytes are no MO file. */
export function readMo(bytes: Uint8Array): CatalogEntry[] | undefined {
  if (bytes.length < WORD) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittleEndian = view.getUint32(0, true) === MAGIC;
  if (view.getUint32(0, isLittleEndian) !== MAGIC) return undefined;
  return readEntries({ bytes, view, isLittleEndian, taken: 0, strings: 0 });
}
