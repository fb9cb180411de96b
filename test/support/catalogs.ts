import { parseCatalog } from "../../src/gettext.js";

export const RULES = {
  de: "nplurals=2; plural=n != 1;",
  ru: "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
  pl: "nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
  pt_BR: "nplurals=2; plural=n>1;",
  ja: "nplurals=1; plural=0;",
};

/** A PO string. Controls are octal, since PO has no \u. */
export const quoted = (text: string) =>
  `"${text
    .replace(/["\\]/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replace(/[^ -\uffff]/g, (c) => `\\${c.charCodeAt(0).toString(8).padStart(3, "0")}`)}"`;

/** `id` and `translation` are lists for a plural. */
export function entry(id, translation, { flags = "", context = undefined } = {}) {
  const [one, many] = [id].flat();
  return [
    ...(flags ? [`#, ${flags}`] : []),
    ...(context === undefined ? [] : [`msgctxt ${quoted(context)}`]),
    `msgid ${quoted(one)}`,
    ...(many === undefined
      ? [`msgstr ${quoted(translation)}`]
      : [
          `msgid_plural ${quoted(many)}`,
          ...translation.map((text, form) => `msgstr[${form}] ${quoted(text)}`),
        ]),
  ].join("\n");
}

/** The header takes lines 1 to 5, so the first entry starts on line 7. */
export function po(entries, { language = "de", rule = RULES[language], charset = "UTF-8" } = {}) {
  const header = `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"`;
  return `${[header, ...entries].join("\n\n")}\n`;
}

export const catalogOf = (...args) => parseCatalog(po(...args));

/** A little-endian MO file of revision 0, as the gettext manual lays it out. */
export function mo(pairs: [string, string][]) {
  const strings = [0, 1].flatMap((side) => pairs.map((pair) => Buffer.from(`${pair[side]}\0`)));
  const words = [0x950412de, 0, pairs.length, 28, 28 + 8 * pairs.length, 0, 0];
  let offset = 28 + 16 * pairs.length;
  for (const { length } of strings) {
    words.push(length - 1, offset);
    offset += length;
  }
  const head = Buffer.alloc(4 * words.length);
  for (const [index, word] of words.entries()) head.writeUInt32LE(word, 4 * index);
  return Buffer.concat([head, ...strings]);
}
