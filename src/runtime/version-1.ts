// Reads the modules of version 1, which are keyed by source text and take the names in dates from
// the host. A page that has none of them drops this.

import { createStore } from "../translate/printing/store.js";
import { type BuiltEntry, builtForms } from "./built-entries.js";
import {
  type BuiltLocalizer,
  type BuiltLocalizerOptions,
  builtLocalizer,
  type Loaded,
} from "./localizer.js";
import type { BuiltIndex, BuiltLanguage, BuiltPlurals } from "./module-format.js";

/** The messages of one context. */
interface Group {
  readonly context?: string;
  readonly isText?: boolean;
  /** By msgid: the translation, or its plural forms. */
  readonly messages: Readonly<Record<string, string | readonly string[]>>;
}

interface CatalogOfVersion1 extends BuiltLanguage, BuiltPlurals {
  readonly groups: readonly Group[];
}

function open(catalog: CatalogOfVersion1): Loaded {
  const entries = catalog.groups.flatMap(({ context, isText, messages }) =>
    Object.entries(messages).map(
      ([id, forms]): BuiltEntry => ({ context, id, translations: [forms].flat(), isText }),
    ),
  );
  return { ...catalog, store: createStore(entries, catalog.language, builtForms(catalog)) };
}

/**
 * For generated modules of version 1, which export it as `createLocalizer` with their own first argument.
 * @example export const createLocalizer = (options) => localizerOf(template, options);
 */
export function localizerOf(
  index: BuiltIndex<CatalogOfVersion1> & { readonly version: number },
  options: BuiltLocalizerOptions = {},
): BuiltLocalizer {
  const { version, name } = index;
  if (version > 1)
    throw new Error(`the modules of ${name} are of version ${version}: update intl-printf`);
  return builtLocalizer(index, options, { open: async (_, load) => open((await load()).default) });
}
