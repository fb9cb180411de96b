// Imports that are always a slip: by a source that is not the template's, and of a file that is not in
// its language. A few words match in any two languages, so they would else pass for a small success.

import { assembleCatalog } from "../catalog/from-entries.js";
import { scriptFault } from "../check/checks/script.js";
import type { ForeignDelivery } from "../exchange/matching/delivery.js";
import { type Delivery, hasText } from "../exchange/offers.js";
import { RefusalError } from "../files/refusal.js";
import { identityOf } from "../locale/names/identity.js";
import type { ReadTemplate } from "./catalog-job.js";
import type { ImportFile } from "./operands/import-files.js";

/** What one file has for its catalog. One in our own syntax has none of the figures. */
export interface FileDelivery extends Delivery, Partial<Omit<ForeignDelivery, keyof Delivery>> {
  readonly input: ImportFile;
}

/** Fewer may all be words such as "OK", which many languages leave as they are. */
const FEWEST_TELLING = 5;

function baseOf(language: string): string | undefined {
  return identityOf(language)?.language;
}

/** Source text is English, unless `--source` is named otherwise. */
function sourceLanguageOf({ source }: ImportFile): string | undefined {
  return baseOf(source?.language || "en");
}

function sum(deliveries: readonly FileDelivery[], figure: "total" | "matched"): number {
  return deliveries.reduce((all, delivery) => all + (delivery[figure] ?? 0), 0);
}

function whyUnmatched(input: ImportFile, found: string): string {
  if (!input.source)
    return `${found}; if it goes by keys, give --source the file of the source's language`;
  const advice = "give --source the file in the language of the template's messages";
  return `by --source ${input.source.path}, ${found}; ${advice}, and not the translation`;
}

/**
 * An app that moves one screen at a time matches few of its old messages, so English sources are
 * trusted. Any other must have half of the template, or the template half of them.
 */
function refuseWrongSource(deliveries: readonly FileDelivery[], template: ReadTemplate): void {
  const foreign = deliveries.filter(({ total }) => total);
  const [first] = foreign;
  if (!first) return;
  const [total, matched] = [sum(foreign, "total"), sum(foreign, "matched")];
  const isTrusted = foreign.every(({ input: { source, file } }) =>
    source ? baseOf(source.language) === "en" : file.document,
  );
  const least = isTrusted ? 1 : Math.min(total, template.messages.length) / 2;
  if (matched > 0 && matched >= least) return;
  const found = `${matched === 0 ? "none" : `only ${matched}`} of its ${total} messages are in ${template.path}`;
  throw new RefusalError(first.input.path, whyUnmatched(first.input, found));
}

function refuseStranger(
  { input, offers, leftOut, retired }: FileDelivery,
  template: ReadTemplate,
): void {
  if (input.syntax !== "printf" || leftOut.length === 0 || offers.length + retired.length > 0)
    return;
  throw new RefusalError(
    input.path,
    `none of its messages are in ${template.path}; is that its template?`,
  );
}

function refuseWrongLanguage({ input, offers, repeatsSource }: FileDelivery): void {
  const { path, language } = input;
  const translated = offers.filter(hasText);
  const isTelling = translated.length >= FEWEST_TELLING;
  if (repeatsSource && isTelling && baseOf(language) !== sourceLanguageOf(input)) {
    throw new RefusalError(
      path,
      `it is named as ${language}, but has only the source's text; leave it out`,
    );
  }
  const entries = translated.map(({ message, translations }) => ({
    ...message,
    translations,
    flags: [],
  }));
  if (!scriptFault(assembleCatalog(entries), language)) return;
  const problem = `it is named as ${language}, but is written in another script`;
  throw new RefusalError(
    path,
    `${problem}; name it after its language and script, as in ru or sr-Latn`,
  );
}

/**
 * Throws RefusalError for the first slip among the files of one language.
 * @example refuseSlips([{ input, ...readReturned(document, catalog) }], template);
 */
export function refuseSlips(deliveries: readonly FileDelivery[], template: ReadTemplate): void {
  refuseWrongSource(deliveries, template);
  for (const delivery of deliveries) {
    refuseStranger(delivery, template);
    refuseWrongLanguage(delivery);
  }
}

/**
 * Whether these are the files of the source's own language, such as Lingui's en.po.
 * @example isSourceCopy([english]); // true
 */
export function isSourceCopy(deliveries: readonly FileDelivery[]): boolean {
  return deliveries.every(
    ({ input, repeatsSource }) =>
      repeatsSource && baseOf(input.language) === sourceLanguageOf(input),
  );
}
