// A template and its catalogs → the source of the modules that a page imports: an index, and one for
// each language. All that comes from a file goes in as inert text.

import type { Catalog } from "../catalog/catalog.js";
import { fullTagOf } from "../locale/matching.js";
import { catalogTag, directionOf } from "../locale/names/tag.js";
import { type BuiltGroup, type BuiltLanguage, MODULE_VERSION } from "../runtime/module-format.js";
import { switcherTags } from "../translate/choosing/catalog-tags.js";
import { inertExpression } from "./inert-text.js";
import { matchTables, numbersOf } from "./name-tables.js";
import { optionalParts } from "./optional-parts.js";
import { countsAsOneCode, pluralTablesOf } from "./plural-tables.js";
import type { ShippedCatalog, ShippedEntry } from "./shipped-catalog.js";

/** How modules refer to each other. */
export interface ModuleSyntax {
  readonly importAll: (binding: string, specifier: string) => string;
  /** An expression for the promise of a module. */
  readonly importLater: (specifier: string) => string;
  readonly exportValue: (name: string, expression: string) => string;
}

export const ES_MODULE: ModuleSyntax = {
  importAll: (binding, specifier) => `import * as ${binding} from ${JSON.stringify(specifier)};`,
  importLater: (specifier) => `import(${JSON.stringify(specifier)})`,
  exportValue: (name, expression) =>
    name === "default" ? `export default ${expression};` : `export const ${name} = ${expression};`,
};

/** It has no `import()`, which Jest refuses by default. */
export const COMMON_JS: ModuleSyntax = {
  importAll: (binding, specifier) => `const ${binding} = require(${JSON.stringify(specifier)});`,
  importLater: (specifier) => `Promise.resolve(require(${JSON.stringify(specifier)}))`,
  exportValue: (name, expression) => `exports.${name} = ${expression};`,
};

export interface LanguageModule {
  readonly language: string;
  readonly catalog: ShippedCatalog;
  /** By which the index imports it. */
  readonly specifier: string;
}

export interface IndexModule {
  /** The template's file name. */
  readonly name: string;
  readonly template: Catalog;
  readonly sourceLanguage: string;
  /** Sorted by language. */
  readonly languages: readonly LanguageModule[];
}

function describeLanguage(name: string): BuiltLanguage {
  return {
    language: catalogTag(name) as string,
    direction: directionOf(name),
    numbers: numbersOf(name),
  };
}

function groupsOf(entries: readonly ShippedEntry[]): BuiltGroup[] {
  const groups = new Map<
    string,
    BuiltGroup & { messages: Record<string, string | readonly string[]> }
  >();
  for (const { context, isText, id, translations } of entries) {
    const head = { ...(context !== undefined && { context }), ...(isText && { isText }) };
    const key = JSON.stringify(head);
    // With no prototype, `__proto__` is a msgid like any other.
    const group = groups.get(key) ?? { ...head, messages: Object.create(null) };
    group.messages[id] ??= translations.length === 1 ? translations[0] : translations;
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** It imports nothing, so it changes only when the translations do. */
export function writeLanguageModule(catalog: ShippedCatalog, syntax: ModuleSyntax): string {
  const described = describeLanguage(catalog.headers.language as string);
  const { code, ...plurals } = pluralTablesOf(catalog, described.language);
  const data = inertExpression({ ...described, ...plurals, groups: groupsOf(catalog.entries) });
  return `${syntax.exportValue("default", `{\n  ...${data},\n  evaluate: ${code},\n}`)}\n`;
}

/** The runtime is imported whole, so that an earlier one can tell why it refuses a later format. */
export function writeIndexModule(index: IndexModule, syntax: ModuleSyntax): string {
  const { name, sourceLanguage, languages } = index;
  const names = languages.map(({ language }) => language);
  const catalogs = languages.map(({ catalog }) => catalog);
  const source = describeLanguage(sourceLanguage);
  const data = {
    name,
    source,
    tags: switcherTags(
      catalogs.map(({ headers }) => catalogTag(headers.language as string) as string),
      sourceLanguage,
    ),
    fullTags: Object.fromEntries(names.map((language) => [language, fullTagOf(language)])),
    ...matchTables(names, sourceLanguage),
  };
  const loaders = languages.map(
    ({ language, specifier }) =>
      `\n    ${JSON.stringify(language)}: () => ${syntax.importLater(specifier)},`,
  );
  const countsAsOne = countsAsOneCode(source.language);
  const members = [
    `version: ${MODULE_VERSION}`,
    `...${inertExpression(data)}`,
    `loaders: {${loaders.join("")}\n  }`,
    ...(countsAsOne ? [`countsAsOne: ${countsAsOne}`] : []),
    ...optionalParts(index.template, catalogs, [source, ...names.map(describeLanguage)]),
  ];
  return `${syntax.importAll("runtime", "intl-printf/runtime")}

const template = {
  ${members.join(",\n  ")},
};

${syntax.exportValue("createLocalizer", "(options) => runtime.localizerOf(template, options)")}
`;
}
