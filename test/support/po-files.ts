import { readPoDocument } from "../../src/catalog/po/document.js";

export const header = (charset = "UTF-8", rule = "nplurals=2; plural=n != 1;") => `msgid ""
msgstr ""
"Content-Type: text/plain; charset=${charset}\\n"
"Plural-Forms: ${rule}\\n"
`;

export const documentOf = (text: string) => readPoDocument(Buffer.from(text));

/** Every kind of comment, and spacing that no tool would write. The translations are model-written. */
export const commented = (charset = "UTF-8") => `# A title
#
#, fuzzy
${header(charset)}
# A translator's comment
#no space
#. A programmer's comment
#: a.ts:1 b.ts:2
#: \u2068c d.ts\u2069
#, fuzzy, c-format, max-length:20
#| msgctxt "old"
#| msgid "%d size"
#| msgid_plural "%d sizes"
msgctxt "new"
msgid "%d width"
msgid_plural "%d widths"
msgstr[0] "%d Größe"
msgstr[1] ""
"%d Grö"
"ßen"


  #= sticky
  # indented

  msgid   "Open"
  msgstr  "Öffnen"\t
#, c-format
msgid "%<PRIu64> bytes" msgstr "%<PRIu64> Bytes" # after a string

#~ just a remark

# About an obsolete entry
#, fuzzy
#~| msgid "Shut"
#~ msgid "Close"
#~ msgstr ""
#~ "Schließen"
#~ msgid "Quit"
#~ msgstr "Beenden"

# The end
`;

const withoutIsolates = (text: string) => text.replace(/[\u2068\u2069]/g, "");
const mixLineEnds = (text: string) =>
  text.replace(/\n/g, (end, offset) => (offset % 3 === 0 ? "\r\n" : end));

/** The ways in which a file may have been saved, each as a function from its text to its bytes. */
export const SAVINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE with no mark": (text) => Buffer.from(text, "utf16le"),
  "ISO 8859-1": (text) =>
    Buffer.from(withoutIsolates(text).replace("UTF-8", "ISO-8859-1"), "latin1"),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "mixed line ends": (text) => Buffer.from(mixLineEnds(text)),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
  "a final Ctrl-Z": (text) => Buffer.from(`${text}\x1a`),
};

/** A PO file of plain messages. With a list of msgids, it is a template. */
export const poFile = (messages: Record<string, string> | string[]) =>
  header() +
  (Array.isArray(messages) ? messages.map((id) => [id, ""]) : Object.entries(messages))
    .map(([id, text]) => `\nmsgid "${id}"\nmsgstr "${text}"\n`)
    .join("");
