// Refuses a time zone that the host lacks, by its name. Not every host's own error has the name.

import { memoize } from "../locale/memo.js";

const isKnown: (timeZone: string) => boolean = /* @__PURE__ */ memoize((timeZone) => {
  try {
    new Intl.DateTimeFormat("en-US", { timeZone });
    return true;
  } catch {
    return false;
  }
});

/** A host with no `Intl.DateTimeFormat` cannot tell, so there any zone passes. */
export function checkTimeZone(timeZone: string): void {
  if (typeof globalThis.Intl?.DateTimeFormat === "function" && !isKnown(timeZone)) {
    throw new RangeError(`unknown time zone ${JSON.stringify(timeZone)}`);
  }
}
