// A language's Plural-Forms, as derived from CLDR. An unknown or malformed name gives undefined.

import { PLURAL_FORMS } from "../../../locales/generated/plural-forms.js";

function listedHeader(name: string): string | undefined {
  return PLURAL_FORMS.find(({ languages }) => languages.split(" ").includes(name))?.header;
}

/** Today's code for an old one, as `he` for `iw`. */
function currentCode(language: string): string {
  return /^[a-z]{2,3}$/.test(language) ? new Intl.Locale(language).language : language;
}

/**
 * The value of the `Plural-Forms` header for a BCP 47 or POSIX name.
 * @example pluralFormsFor("pt_BR"); // "nplurals=2; plural=(n > 1);"
 */
export function pluralFormsFor(locale: string): string | undefined {
  const [written = "", ...subtags] = locale.toLowerCase().split(/[-_.@]/);
  const language = currentCode(written);
  const region = subtags.find((subtag) => subtag.length === 2)?.toUpperCase();
  const regional = region === undefined ? undefined : listedHeader(`${language}-${region}`);
  return regional ?? listedHeader(language) ?? listedHeader(written);
}
