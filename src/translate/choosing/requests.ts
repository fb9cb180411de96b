// Remembers a localizer's answer to each request, within bounds.

import { memoize } from "../../locale/memo.js";
import { headerOf, type WantedLocales } from "../../locale/names/wanted.js";

/** What one reader may have besides a language. */
export interface ReaderOptions {
  /** An IANA zone, for `td`. The localizer's if absent or null. */
  readonly timeZone?: string | null | undefined;
}

export type Ask<Answer> = (wanted: WantedLocales, options?: ReaderOptions) => Answer;

export function remembering<Answer>(
  answer: (header: string, timeZone?: string) => Answer,
): Ask<Answer> {
  const byHeader = memoize(answer);
  const byBoth = memoize((key) => answer(...(JSON.parse(key) as [string, string])));
  return (wanted, options) => {
    const header = headerOf(wanted);
    const timeZone = options?.timeZone ?? undefined;
    return timeZone === undefined ? byHeader(header) : byBoth(JSON.stringify([header, timeZone]));
  };
}
