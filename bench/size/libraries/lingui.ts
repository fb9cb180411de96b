// Writes an app with Lingui, as its macros and `lingui compile` leave it: hashed keys, and no source
// text in the page. It is a process of its own, which peers.ts starts.

import { type Files, writeFiles } from "../../checkouts.js";
import { LANGUAGES, type Message, quoted, SOURCE_LANGUAGE, textIn } from "../../real-messages.js";
import {
  argumentsOf,
  DATE,
  FLOAT,
  loadersOf,
  messagesOf,
  perLanguage,
  respelled,
  sourceOf,
} from "../apps.js";
import { importPeer, receiveOrder } from "./peers.js";

const { compileMessage } = await importPeer("@lingui/message-utils/compileMessage");
const { generateMessageId } = await importPeer("@lingui/message-utils/generateMessageId");
const { folder, app, isSplit } = receiveOrder();

const LOCALES = [SOURCE_LANGUAGE, ...LANGUAGES];

function icuText(message: Message, language: string): string {
  if (message.id === FLOAT.id) return "{0, number, fixed}";
  if (message.id === DATE.id) return "{0, date, ::MMMMd}";
  const escaped = textIn(language, message).replace(/(?<!%)'/g, "''");
  return respelled(escaped, (index) => `{${index}}`);
}

function call(message: Message): string {
  const values = argumentsOf(message).map((value, index) => `${index}: ${value}`);
  const options = values.length > 0 ? `, { ${values.join(", ")} }` : "";
  const formats =
    message.id === FLOAT.id ? ", { formats: { fixed: { minimumFractionDigits: 2 } } }" : "";
  return `i18n._(${quoted(generateMessageId(message.id))}${options}${formats})`;
}

function catalogs(name: string, messages: readonly Message[]): Files {
  return perLanguage(LOCALES, `locales/${name}/*.js`, (language) => {
    const rows = messages.map((one) => [
      generateMessageId(one.id),
      compileMessage(icuText(one, language)),
    ]);
    return `export const messages = JSON.parse(${quoted(quoted(Object.fromEntries(rows)))});`;
  });
}

function routeHead(route: string): string {
  const head = 'import { i18n } from "@lingui/core";';
  if (!isSplit) return head;
  const loaders = loadersOf(LOCALES, `../../locales/${route}/*.js`);
  return `${head}\ni18n.load(i18n.locale, (await ${loaders}[i18n.locale]()).messages);`;
}

const setUp = `import { i18n } from "@lingui/core";
const locale = navigator.language;
i18n.loadAndActivate({ locale, ...(await ${loadersOf(LOCALES, "../locales/shell/*.js")}[locale]()) });`;
const shellHead = 'import { i18n } from "@lingui/core";\nimport "./i18n.js";';

writeFiles(folder, sourceOf(app, { setUp, shellHead, routeHead, call }));
const groups = isSplit ? { shell: app.shell, ...app.routes } : { shell: messagesOf(app) };
for (const [name, messages] of Object.entries(groups)) writeFiles(folder, catalogs(name, messages));
