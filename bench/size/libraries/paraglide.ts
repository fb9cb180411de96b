// Writes an app with Paraglide, and compiles its messages as its Vite plug-in does for production.
// It is a process of its own, which peers.ts starts.

import { join, relative } from "node:path";
import { writeFiles } from "../../checkouts.js";
import { LANGUAGES, type Message, quoted, SOURCE_LANGUAGE, textIn } from "../../real-messages.js";
import { argumentsOf, DATE, FLOAT, messagesOf, perLanguage, respelled, sourceOf } from "../apps.js";
import { importPeer, PEERS_FOLDER, receiveOrder } from "./peers.js";

const { compile } = await importPeer("@inlang/paraglide-js");
const { folder, app } = receiveOrder();

const LOCALES = [SOURCE_LANGUAGE, ...LANGUAGES].map((language) => language.replace("_", "-"));
/** Its manual has the address of a CDN here. */
const PLUGIN = join(PEERS_FOLDER, "node_modules/@inlang/plugin-message-format/dist/index.js");

const messages = messagesOf(app);
const keys = new Map(messages.map(({ id }, index) => [id, `message_${index}`]));
const parameter = (index: number): string => String.fromCharCode("a".charCodeAt(0) + index);

function formatted(how: string): unknown {
  return [{ declarations: ["input a", `local b = a: ${how}`], match: { "a=*": "{b}" } }];
}

function patternOf(message: Message, locale: string): unknown {
  if (message.id === FLOAT.id) return formatted("number minimumFractionDigits=2");
  if (message.id === DATE.id) return formatted("datetime month=long day=numeric");
  const text = textIn(locale.replace("-", "_"), message).replaceAll("\\", "\\\\");
  return respelled(text, (index) => `{${parameter(index)}}`);
}

function call(message: Message): string {
  const values = argumentsOf(message).map((value, index) => `${parameter(index)}: ${value}`);
  return `m.${keys.get(message.id)}(${values.length > 0 ? `{ ${values.join(", ")} }` : ""})`;
}

writeFiles(folder, {
  ...sourceOf(app, {
    setUp: "",
    shellHead: 'import { m } from "./paraglide/messages.js";',
    routeHead: () => 'import { m } from "../paraglide/messages.js";',
    call,
  }),
  ...perLanguage(LOCALES, "messages/*.json", (locale) =>
    quoted(Object.fromEntries(messages.map((one) => [keys.get(one.id), patternOf(one, locale)]))),
  ),
  "project.inlang/settings.json": quoted({
    baseLocale: SOURCE_LANGUAGE,
    locales: LOCALES,
    modules: [`./${relative(folder, PLUGIN)}`],
    "plugin.inlang.messageFormat": { pathPattern: "./messages/{locale}.json" },
  }),
});

await compile({
  project: join(folder, "project.inlang"),
  outdir: join(folder, "src/paraglide"),
  strategy: ["preferredLanguage", "baseLocale"],
  isServer: "import.meta.env?.SSR ?? typeof window === 'undefined'",
  isDevelopment: "false",
});
