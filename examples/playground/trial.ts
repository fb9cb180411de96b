// Tries one message as an application would: through a catalog, the checker and a translator.

import { FormatError, type Part } from "intl-printf";
import { checkCatalog, type Diagnostic } from "intl-printf/check";
import { createTranslator, parseCatalog } from "intl-printf/gettext";

export interface Draft {
  readonly source: string;
  /** Empty if the message has no plural. */
  readonly plural: string;
  readonly translations: readonly string[];
  readonly flags: readonly string[];
  readonly rule: string;
  readonly locale: string;
}

export interface Rendering {
  readonly parts: readonly Part[];
  /** Why the parts are not those of the translation. */
  readonly note?: string;
}

export interface Trial {
  /** `form` is negative for a fault that is in no one translation. */
  readonly diagnostics: readonly (Diagnostic & { readonly form: number })[];
  readonly render: (n: number, args: readonly unknown[]) => Rendering;
}

/** JSON's string escapes are all valid in PO. */
function toPo({ source, plural, translations, flags, rule }: Draft): string[] {
  const header = plural ? `Plural-Forms: ${rule}\n` : "";
  return [
    `msgid "" msgstr ${JSON.stringify(header)}`,
    `#, ${flags.join(", ")}`,
    `msgctxt "" msgid ${JSON.stringify(source)}${plural && ` msgid_plural ${JSON.stringify(plural)}`}`,
    ...translations.map((text, form) => `msgstr${plural && `[${form}]`} ${JSON.stringify(text)}`),
  ];
}

export function tryDraft(draft: Draft): Trial {
  const { source, plural, translations, locale } = draft;
  const lines = toPo(draft);
  const catalog = parseCatalog(lines.join("\n"));
  const firstForm = lines.length - translations.length + 1;
  return {
    diagnostics: checkCatalog(catalog).map((found) => ({
      ...found,
      form: (found.line ?? 0) - firstForm,
    })),
    render: (n, args) => {
      let note: string | undefined;
      const onError = (): void => {
        note = "The translation cannot be used, so people get the source.";
      };
      const { parts, pgettext, npgettext } = createTranslator({
        catalogs: [catalog],
        locale,
        onError,
      });
      try {
        const shown = plural
          ? parts.tnp("", source, plural, n, ...args)
          : parts.tp("", source, ...args);
        return { parts: shown, ...(note && { note }) };
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        const value = plural ? npgettext("", source, plural, n) : pgettext("", source);
        return {
          parts: [{ type: "literal", value }],
          note: `Shown without arguments: ${error.message}.`,
        };
      }
    },
  };
}
