// Asks the host's Intl which locale it can serve. The answer may differ between hosts.

import { quote } from "../syntax/quotation.js";
import { LocaleError } from "./locale-error.js";
import { isCLocale } from "./names/parser.js";
import { languageTag } from "./names/tag.js";
import type { LocaleNames } from "./numbers/resolution.js";

interface Service {
  supportedLocalesOf(locales: string): string[];
}

/** What stands in for C, whose names are English. */
export const C_TAG = "en-US";

/** The name as a BCP 47 tag, if `service` has data for it. */
export function supportedTag(name: string, service: Service): string | undefined {
  const tag = isCLocale(name) ? C_TAG : languageTag(name);
  return tag && service.supportedLocalesOf(tag)[0];
}

export function refuseUnsupported(locale: LocaleNames): never {
  throw new LocaleError(`Intl has no data for the locale ${quote(`${locale}`)}`);
}
