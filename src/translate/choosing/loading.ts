// Loads the catalogs that each reader needs, on any host. One that fails to load is passed over, and
// is tried again at a later request.

import { CatalogError } from "../../catalog/catalog-error.js";
import { printable } from "../../syntax/quotation.js";
import { choose, type Matcher, type TranslatorFactory } from "./choice.js";
import { type Ask, remembering } from "./requests.js";

export interface LoadingParts<Loaded, Made> {
  readonly languages: readonly string[];
  readonly matcher: Matcher;
  readonly load: (language: string) => Promise<Loaded>;
  readonly onFailure: (language: string, cause: unknown) => void;
  readonly translatorFor: TranslatorFactory<Loaded, Made>;
}

/** After this many failed loads in a row, there is a pause before the next. */
const QUICK_TRIES = 3;
// In milliseconds. Each pause is twice the one before.
const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 60_000;

function pauseAfter(failures: number): number {
  if (failures < QUICK_TRIES) return 0;
  return Math.min(FIRST_PAUSE * 2 ** (failures - QUICK_TRIES), LONGEST_PAUSE);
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
  const loads = new Map<string, Promise<Loaded | undefined>>();
  const failed = new Set<string>();
  let failures = 0;
  let retryTime = 0;

  const load = async (language: string): Promise<Loaded | undefined> => {
    try {
      const catalog = await parts.load(language);
      failures = 0;
      return catalog;
    } catch (error) {
      failed.add(language);
      failures++;
      retryTime = Date.now() + pauseAfter(failures);
      parts.onFailure(language, error);
      return undefined;
    }
  };

  /** Requests that come while a catalog loads wait for the same load. */
  const catalogOf = (language: string): Promise<Loaded | undefined> => {
    const loading = loads.get(language) ?? load(language);
    loads.set(language, loading);
    return loading;
  };

  const answer = async (
    header: string,
    timeZone?: string,
    available = parts.languages,
  ): Promise<Made> => {
    const choice = choose(header, available, parts.matcher);
    const catalogs = await Promise.all(choice.languages.map(catalogOf));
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
    if (failed.size > 0 && Date.now() >= retryTime) {
      for (const language of failed) loads.delete(language);
      failed.clear();
      ask = remembering(answer);
    }
    return ask(wanted, options);
  };
}
