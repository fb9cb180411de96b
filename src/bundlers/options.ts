// The options of the plug-in and of the loader. A bad one throws TypeError.

import { checkSourceLanguage } from "../files/templates/build-input.js";

/**
 * The options of the plug-in and of the loader.
 * @example intlPrintf({ strict: true });
 */
export interface ImportOptions {
  /** Fails the build for an error in a catalog, in place of leaving its entry out. */
  readonly strict?: boolean | undefined;
  /** The language of the messages in imported templates. `en` if absent. */
  readonly sourceLanguage?: string | undefined;
}

/** A misspelt `strict` would let through the very faults that it was meant to stop. */
export function checkOptions(options: ImportOptions): void {
  const unknown = Object.keys(options).find(
    (name) => name !== "strict" && name !== "sourceLanguage",
  );
  if (unknown) {
    throw new TypeError(
      `intl-printf has no option "${unknown}", only "strict" and "sourceLanguage"`,
    );
  }
  if (typeof (options.strict ?? false) !== "boolean") {
    throw new TypeError("strict must be true or false");
  }
  checkSourceLanguage(options.sourceLanguage ?? "en", "sourceLanguage");
}
