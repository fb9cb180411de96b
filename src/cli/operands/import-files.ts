// The operands of `import`, read: each file with its language and its source. One that is broken, that
// names no language or two, or that has nothing in common with `--source`, throws.

import { statSync } from "node:fs";
import { basename } from "node:path";
import type { PoEntry } from "../../catalog/po/entry.js";
import { headerCatalog } from "../../catalog/po/header.js";
import { withoutSuffix } from "../../exchange/foreign/i18next.js";
import { type MessageFile, readMessageFile } from "../../exchange/foreign/message-file.js";
import { type Syntax, syntaxOf } from "../../exchange/foreign/syntaxes.js";
import { closestOf } from "../../exchange/offers.js";
import { isPot, readCatalogBytes } from "../../files/catalog-files.js";
import { locateAlone } from "../../files/catalog-sets/located-file.js";
import { contradictsName, languageOfCatalog } from "../../locale/catalog-language.js";
import { placeOf } from "../../locale/catalog-paths.js";
import { quote } from "../../syntax/quotation.js";

/** A file of translations, or of their sources. */
export interface ReadFile {
  readonly path: string;
  readonly file: MessageFile;
  /** The language in its path, if there is one. */
  readonly name: string | undefined;
  /** By that and its header. Empty if neither tells. */
  readonly language: string;
}

/** A file of translations. */
export interface ImportFile extends ReadFile {
  readonly source: ReadFile | undefined;
  readonly syntax: Syntax;
}

/** A source has at least this share of a file's keys, or the file of the source's. */
const LEAST_COMMON_KEYS = 0.25;

function statedIn({ document }: MessageFile): string | undefined {
  return (document && headerCatalog(document).headers.language) || undefined;
}

/**
 * @param goesByFolder whether the folder tells the language where the name could too, as in de/nav.json
 * @example readOperand("locales/en.json").language; // "en"
 */
export function readOperand(path: string, goesByFolder = true): ReadFile {
  if (statSync(path).isDirectory()) throw new Error("this is a folder; name the files in it");
  const file = readMessageFile(readCatalogBytes(path));
  const lowered = path.replace(/\.json$/i, ".json");
  const byFolder = goesByFolder ? placeOf(lowered)?.language : undefined;
  const name = locateAlone(lowered).language ?? byFolder;
  return { path, file, name, language: languageOfCatalog(name, statedIn(file)) };
}

function vetLanguageOf({ path, file, name, language }: ReadFile): void {
  const stated = statedIn(file);
  if (contradictsName(stated, name)) {
    const problem = `its name says ${name}, but its header's Language is ${quote(stated ?? "")}`;
    throw new Error(`${problem}; rename the file, or set its Language`);
  }
  if (placeOf(`${language}.po`)?.language === language) return;
  if (isPot(path)) throw new Error("this is a template; the template goes first, and only one");
  const examples = file.document ? "de.po or pt-BR/messages.po" : "de.json or pt-BR/common.json";
  throw new Error(`nothing tells its language; give it a name such as ${examples}`);
}

function keysOf({ messages }: MessageFile): Set<string> {
  return new Set([...messages.keys()].map(withoutSuffix));
}

/** Of several that have its keys, as namespaces may, that of the same name, or else with the most. */
function sourceFor({ path, file }: ReadFile, sources: readonly ReadFile[]): ReadFile | undefined {
  const keys = keysOf(file);
  const fitting = sources.flatMap((source) => {
    const own = keysOf(source.file);
    const common = [...keys].filter((key) => own.has(key)).length;
    if (common === 0 || common < Math.min(keys.size, own.size) * LEAST_COMMON_KEYS) return [];
    return { source, closeness: [Number(basename(source.path) === basename(path)), common] };
  });
  return closestOf(fitting)[0]?.source;
}

/**
 * A file with no messages needs no source.
 * @example readImportFile("locales/de.json", [readOperand("locales/en.json")], messages).syntax;
 */
export function readImportFile(
  path: string,
  sources: readonly ReadFile[],
  template: readonly PoEntry[],
): ImportFile {
  const hasFolders = sources.some((source) => placeOf(source.path)?.layout === "L/domain");
  const read = readOperand(path, hasFolders);
  vetLanguageOf(read);
  const source = sourceFor(read, sources);
  const syntax = syntaxOf(read.file, source?.file, template);
  if (syntax === "printf") return { ...read, source: undefined, syntax };
  if (!source && sources.length > 0 && read.file.messages.size > 0) {
    const [key = ""] = read.file.messages.keys();
    const problem = `few or none of its keys, such as ${quote(key)}, are in --source`;
    throw new Error(
      `${problem}; give --source the file that has these keys in the source's language`,
    );
  }
  return { ...read, source, syntax };
}
