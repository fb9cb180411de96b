// Refuses a time zone that the host lacks, by its name. Not every host's own error has the name.

import { detach, remember } from "../locale/memo.js";

/** A zone may be spelled in any case. Its millions of spellings share one of Intl's costly formats. */
export function memoizeByZone<Value>(
  compute: (timeZone: string) => Value,
): (timeZone: string) => Value {
  const cache = new Map<string, Value>();
  return (timeZone) => {
    const key = String(timeZone).toLowerCase();
    return cache.get(key) ?? remember(cache, detach(key), compute(timeZone));
  };
}

const askHost: (timeZone: string) => unknown = /* @__PURE__ */ memoizeByZone((timeZone) => {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new RangeError(`unknown time zone ${JSON.stringify(timeZone)}`);
  }
});

/** Some small engines have none. */
export function hasDateFormats(): boolean {
  return Boolean(globalThis.Intl?.DateTimeFormat);
}

/** A host with no `Intl.DateTimeFormat` cannot tell, so there any zone passes. */
export function checkTimeZone(timeZone: string): void {
  if (hasDateFormats()) askHost(timeZone);
}
