// Loads the catalogs that each reader needs, on any host. One that fails to load is passed over, and
// is tried again at a later request.

import { CatalogError } from "../../catalog/catalog-error.js";
import { printable } from "../../syntax/quotation.js";
import { choose, type Matcher, type TranslatorFactory } from "./choice.js";
import { type Ask, remembering } from "./requests.js";
import { retryingLoads } from "./retrying.js";

export interface LoadingParts<Loaded, Made> {
  readonly languages: readonly string[];
  readonly matcher: Matcher;
  readonly load: (language: string) => Promise<Loaded>;
  readonly onFailure: (language: string, cause: unknown) => void;
  readonly translatorFor: TranslatorFactory<Loaded, Made>;
}

export function catalogFault(name: string, cause: unknown): CatalogError {
  const problem = cause instanceof Error ? cause.message : String(cause);
  const fault = new CatalogError(printable(`the catalog ${name} is not used: ${problem}`));
  return Object.assign(fault, { cause, line: (cause as CatalogError | undefined)?.line });
}

/** During a pause, a request gets the same promise as before, so that React's `use` settles. */
export function loadingTranslators<Loaded, Made>(
  parts: LoadingParts<Loaded, Made>,
): Ask<Promise<Made>> {
  const loads = retryingLoads(parts.load, parts.onFailure);

  const answer = async (
    header: string,
    timeZone?: string,
    available = parts.languages,
  ): Promise<Made> => {
    const choice = choose(header, available, parts.matcher);
    const catalogs = await Promise.all(choice.languages.map(loads.get));
    const lost = choice.languages.filter((_, index) => !catalogs[index]);
    if (lost.length === 0) return parts.translatorFor(choice, catalogs as Loaded[], timeZone);
    return answer(
      header,
      timeZone,
      available.filter((language) => !lost.includes(language)),
    );
  };

  let ask = remembering(answer);
  return (wanted, options) => {
    if (loads.renew()) ask = remembering(answer);
    return ask(wanted, options);
  };
}
