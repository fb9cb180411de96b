// The parts of a template: `load`, and the report on a message whose part nobody loaded. A part that
// does not load is reported and shown from its source, and is tried again as a language is.

import { keyOf } from "../catalog/catalog.js";
import { remember } from "../locale/memo.js";
import { printable, quote } from "../syntax/quotation.js";
import { catalogFault } from "../translate/choosing/loading.js";
import { retryingLoads } from "../translate/choosing/retrying.js";
import {
  createFault,
  type Heard,
  isNews,
  type MessageKey,
  warn,
} from "../translate/printing/reports.js";
import { fingerprintOf, fingerprintsIn } from "./fingerprint.js";
import { type KeyedCatalog, keyedCatalog } from "./keyed-catalog.js";
import type { BuiltLocalizerOptions, Opener } from "./localizer.js";
import type { BuiltCatalog, BuiltMessages, BuiltParts, Keying } from "./module-format.js";

function openerOf(
  built: BuiltParts,
  template: string,
  { onError = warn }: BuiltLocalizerOptions,
): Opener<BuiltCatalog, KeyedCatalog> {
  const all = Object.keys(built.loaders);
  const wanted = new Set<string>();
  const inUse = new Map<string, Promise<KeyedCatalog | undefined>>();
  /** The same request gets the same promise, so that React's `use` settles. */
  const requests = new Map<string, Promise<void>>();
  const heard: Heard = new WeakMap();

  // A key is a language, which has no space, and then a part.
  const halves = (key: string): [string, string] => key.split(/ (.*)/s, 2) as [string, string];
  const modules = retryingLoads(
    async (key) => {
      const [language, part] = halves(key);
      return (await built.loaders[part]?.[language]?.())?.default;
    },
    (key, cause) => {
      const [language, part] = halves(key);
      onError(catalogFault(`${language} of the part ${part} of ${template}`, cause));
    },
  );
  const renew = (): void => {
    if (modules.renew()) requests.clear();
  };

  /** The parts are fetched beside the language's module, and not after it. */
  const addParts = async (language: string, names: readonly string[]): Promise<void> => {
    const [catalog, ...parts] = await Promise.all([
      inUse.get(language),
      ...names.map((part) => modules.get(`${language} ${part}`)),
    ]);
    for (const messages of parts) if (messages) catalog?.add(messages);
  };

  const loadParts = async (names: readonly string[]): Promise<void> => {
    const unknown = names.filter((name) => !all.includes(name));
    if (unknown.length > 0) {
      const name = printable(String(JSON.stringify(unknown[0])));
      throw new RangeError(`${template} has no part ${name}, only ${all.join(", ")}`);
    }
    for (const name of names) wanted.add(name);
    await Promise.all([...inUse.keys()].map((language) => addParts(language, names)));
  };

  const report = (message: MessageKey, advice: string): true => {
    if (isNews(onError, keyOf(message), heard)) {
      onError(
        createFault(
          `no part of ${template} that was loaded has ${quote(message.id)}: ${advice}`,
          message,
        ),
      );
    }
    return true;
  };

  return {
    open: async (language, load) => {
      const opening = keyedCatalog(load);
      inUse.set(
        language,
        opening.catch(() => void inUse.delete(language)),
      );
      renew();
      await addParts(language, [...wanted]);
      return opening;
    },
    load: (...names) => {
      renew();
      const key = JSON.stringify(names);
      return requests.get(key) ?? remember(requests, key, loadParts(names));
    },
    onSource: (message, catalog) => {
      const uses = built.uses?.(message);
      if (uses && !uses.some((part) => wanted.has(part))) {
        return report(message, `await localizer.load(${JSON.stringify(uses[0])}) first`);
      }
      if (!catalog || catalog.translations.has(fingerprintOf(message, catalog))) return false;
      // A failure has been reported already.
      return (
        modules.failed.size > 0 ||
        report(message, "await localizer.load() with its part, or run extract")
      );
    },
  };
}

/**
 * For generated modules whose template has parts.
 * @example const template = { parts: parts({ loaders: { admin: { de: () => import("./de.admin.js") } } }) };
 */
export function parts(
  built: BuiltParts,
): (template: string, options: BuiltLocalizerOptions) => Opener<BuiltCatalog, KeyedCatalog> {
  return (template, options) => openerOf(built, template, options);
}

/**
 * For generated modules under a dev server. The texts of `uses` are the names of each message's parts.
 * @example parts({ loaders, uses: partUses({ seed: 0, range: 2 ** 20, keys: "9ix", texts: [["admin"]] }) });
 */
export function partUses(uses: Keying & BuiltMessages): NonNullable<BuiltParts["uses"]> {
  const byFingerprint = new Map(
    fingerprintsIn(uses).map((key, index) => [key, [uses.texts[index] ?? []].flat()]),
  );
  return (message) => byFingerprint.get(fingerprintOf(message, uses));
}
