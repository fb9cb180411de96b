// A template and its catalogs → the source of the modules that a page imports: an index, one for
// each language, and one for each part in each. All that comes from a file goes in as inert text.

import { type BuiltMessages, type Keying, MODULE_VERSION } from "../runtime/module-format.js";
import { switcherTags } from "../translate/choosing/catalog-tags.js";
import { inertExpression } from "./inert-text.js";
import { writeKeys } from "./keying.js";
import { dateNamesOfCatalog, dateNamesOfSource, describeLanguage } from "./language-tables.js";
import { matchTables } from "./match-tables.js";
import { featureMembers, featuresOfLanguage } from "./optional-features.js";
import { countsAsOneCode } from "./plural-tables.js";
import type { ShippedCatalog } from "./shipped-catalog.js";
import type { TemplatePlan } from "./template-plan.js";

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

export interface NamedCatalog {
  readonly language: string;
  readonly catalog: ShippedCatalog;
}

export interface IndexModule<File extends NamedCatalog> {
  /** The template's file name. */
  readonly name: string;
  readonly plan: TemplatePlan;
  readonly sourceLanguage: string;
  /** Sorted by language. */
  readonly files: readonly File[];
  /** By which the index imports a language's module, or that of one of its parts. */
  readonly specifierOf: (file: File, part?: string) => string;
  /** Whether the page should know each message's parts, to tell a programmer which one to load. */
  readonly isDevelopment?: boolean;
  /** Whether it may meet the runtime of another release, as a file that is published may. */
  readonly isStored?: boolean;
}

/** It imports nothing, so it changes only when the translations do. */
export function writeLanguageModule(
  catalog: ShippedCatalog,
  plan: TemplatePlan,
  syntax: ModuleSyntax,
): string {
  const { code, ...plurals } = catalog.plurals;
  const dates = plan.hasDates && { dates: dateNamesOfCatalog(catalog.tag) };
  const data = inertExpression({
    ...describeLanguage(catalog.tag),
    ...dates,
    ...plurals,
    ...plan.keying,
  });
  return `${syntax.exportValue("default", `{\n  ...${data},\n  ...${catalog.base},\n  evaluate: ${code},\n}`)}\n`;
}

/** `messages` is one of a catalog's `parts`. */
export function writePartModule(messages: string, syntax: ModuleSyntax): string {
  return `${syntax.exportValue("default", messages)}\n`;
}

function writeLoaders<File extends NamedCatalog>(
  { files, specifierOf }: IndexModule<File>,
  syntax: ModuleSyntax,
  part?: string,
): string {
  const loaders = files
    .filter(({ catalog }) => part === undefined || catalog.parts.has(part))
    .map(
      (file) =>
        `\n    ${JSON.stringify(file.language)}: () => ${syntax.importLater(specifierOf(file, part))},`,
    );
  return `{${loaders.join("")}\n  }`;
}

function usesOf({ messages, keying }: TemplatePlan): Keying & BuiltMessages {
  const inParts = [...messages.values()].filter(({ parts }) => parts.length > 0);
  return {
    ...keying,
    keys: writeKeys(inParts),
    texts: inParts.map(({ parts }) => parts),
  };
}

function writeParts<File extends NamedCatalog>(
  index: IndexModule<File>,
  syntax: ModuleSyntax,
): string {
  // In brackets, `__proto__` is a name like any other.
  const loaders = [...index.plan.parts.keys()].map(
    (part) => `[${JSON.stringify(part)}]: ${writeLoaders(index, syntax, part)}`,
  );
  const uses = index.isDevelopment
    ? `, uses: runtime.partUses(${inertExpression(usesOf(index.plan))})`
    : "";
  return `runtime.parts({ loaders: { ${loaders.join(", ")} }${uses} })`;
}

/** The runtime is imported whole, so that the module can tell if that is too old for it. */
export function writeIndexModule<File extends NamedCatalog>(
  index: IndexModule<File>,
  syntax: ModuleSyntax,
): string {
  const { name, plan, sourceLanguage, files } = index;
  const names = files.map(({ language }) => language);
  const source = describeLanguage(sourceLanguage);
  const data = {
    name,
    source: { ...source, ...(plan.hasDates && { dates: dateNamesOfSource(sourceLanguage) }) },
    tags: switcherTags(
      files.map(({ catalog }) => catalog.tag),
      sourceLanguage,
    ),
    ...matchTables(names, sourceLanguage),
  };
  const features = [
    ...plan.features,
    ...files.flatMap(({ catalog }) => catalog.features),
    ...[sourceLanguage, ...names].map(describeLanguage).flatMap(featuresOfLanguage),
  ];
  const countsAsOne = countsAsOneCode(source.language);
  const members = [
    `...${inertExpression(data)}`,
    `loaders: ${writeLoaders(index, syntax)}`,
    ...(countsAsOne ? [`countsAsOne: ${countsAsOne}`] : []),
    ...featureMembers(features, plan.hasDates),
    ...(plan.parts.size > 0 ? [`parts: ${writeParts(index, syntax)}`] : []),
  ];
  const entry = `runtime.version${MODULE_VERSION}`;
  const refusal = `the modules of ${name} are of version ${MODULE_VERSION}: update intl-printf`;
  return `${syntax.importAll("runtime", "intl-printf/runtime")}
${index.isStored ? `\nif (!${entry}) throw new Error(${inertExpression(refusal)});\n` : ""}
const template = {
  ${members.join(",\n  ")},
};

${syntax.exportValue("createLocalizer", `(options) => ${entry}(template, options)`)}
`;
}
