// The entry of the modules that this release writes.

import { type KeyedCatalog, keyedCatalog } from "./keyed-catalog.js";
import {
  type BuiltLocalizer,
  type BuiltLocalizerOptions,
  builtLocalizer,
  type Opener,
} from "./localizer.js";
import type { BuiltCatalog, BuiltIndex } from "./module-format.js";

interface IndexOfVersion2 extends BuiltIndex<BuiltCatalog> {
  /** Absent if the template has none. */
  readonly parts?: (
    name: string,
    options: BuiltLocalizerOptions,
  ) => Opener<BuiltCatalog, KeyedCatalog>;
}

/**
 * For generated modules of version 2, which export it as `createLocalizer` with their own first argument.
 * @example export const createLocalizer = (options) => version2(template, options);
 */
export function version2(
  index: IndexOfVersion2,
  options: BuiltLocalizerOptions = {},
): BuiltLocalizer {
  const opener = index.parts?.(index.name, options) ?? {
    open: (_, load) => keyedCatalog(load),
  };
  return builtLocalizer(index, options, opener);
}
