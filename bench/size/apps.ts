// The apps that are measured, apart from any library: their messages, their source, and their text.

import type { Files } from "../checkouts.js";
import {
  evenlySpread,
  LANGUAGES,
  type Message,
  plainMessages,
  quoted,
  shortMessages,
  textIn,
} from "../real-messages.js";

/** Each message is shown once. */
export interface App {
  /** Those that every page shows. */
  readonly shell: readonly Message[];
  /** Those of each lazy route, by its name. */
  readonly routes: Readonly<Record<string, readonly Message[]>>;
}

const SHELL_SIZE = 200;
const ROUTE_COUNT = 20;
const ROUTE_SIZE = 90;

function inEveryLanguage(text: string): Record<string, string> {
  return Object.fromEntries(LANGUAGES.map((language) => [language, text]));
}

export const FLOAT: Message = { id: "%.2f", translations: inEveryLanguage("%.2f") };
export const DATE: Message = {
  context: "date fields",
  id: "%(month)s %(day)d",
  translations: { ...inEveryLanguage("%(day)d %(month)s"), de: "%(day)d. %(month)s" },
};

const FEW = [
  '  (use "git restore --source=%s --staged <file>..." to unstage)',
  "%s not allowed: %s:%'d",
  '  (all conflicts fixed: run "git rebase --continue")',
];

export function smallApp(...further: Message[]): App {
  const few = plainMessages().filter(({ id }) => FEW.includes(id));
  if (few.length < FEW.length) throw new Error("Git's catalogs lack one of the three messages");
  return { shell: [...few, ...further], routes: {} };
}

export function mediumApp(): App {
  return { shell: shortMessages(SHELL_SIZE), routes: {} };
}

/** Git's messages are sorted, so they are dealt out in turn: no route gets a run of like ones. */
export function largeApp(): App {
  const messages = shortMessages(SHELL_SIZE + ROUTE_COUNT * ROUTE_SIZE);
  const shell = evenlySpread(messages, SHELL_SIZE);
  const rest = messages.filter((message) => !shell.includes(message));
  const routes = Array.from({ length: ROUTE_COUNT }, (_, route) => [
    `route${route + 1}`,
    rest.filter((_, index) => index % ROUTE_COUNT === route),
  ]);
  return { shell, routes: Object.fromEntries(routes) };
}

export function messagesOf({ shell, routes }: App): Message[] {
  return [...shell, ...Object.values(routes).flat()];
}

const DIRECTIVE = /%'?[sd]/g;

/** As expressions of the page. */
export function argumentsOf({ id }: Message): string[] {
  if (id === DATE.id) return ["new Date()"];
  if (id === FLOAT.id) return ["count"];
  return (id.match(DIRECTIVE) ?? []).map((directive) => (directive === "%s" ? "name" : "count"));
}

/** `placeholder` gives another library's spelling for the argument of an index. */
export function respelled(text: string, placeholder: (index: number) => string): string {
  let index = 0;
  return text.replace(DIRECTIVE, () => placeholder(index++));
}

/** What the page's expressions come to. `count` is below 1,000. */
export interface Values {
  readonly name: string;
  readonly count: number;
  readonly now: Date;
}

/** It asks none of the libraries. */
export function expectedText(message: Message, language: string, values: Values): string {
  const { name, count, now } = values;
  if (message.id === FLOAT.id) return count.toLocaleString(language, { minimumFractionDigits: 2 });
  if (message.id === DATE.id) {
    return now.toLocaleDateString(language, { month: "long", day: "numeric", timeZone: "UTC" });
  }
  return textIn(language, message).replace(DIRECTIVE, (one) => (one === "%s" ? name : `${count}`));
}

/** How an app's source uses one library. */
export interface Usage {
  /** The code of src/i18n.js. */
  readonly setUp: string;
  /** What comes first in src/main.js. */
  readonly shellHead: string;
  /** What comes first in src/routes/ROUTE.js. */
  readonly routeHead: (route: string) => string;
  /** An expression in `route`, for what is loaded beside the route's code. */
  readonly loadForRoute?: string;
  readonly call: (message: Message) => string;
}

function mainOf({ shell, routes }: App, { shellHead, loadForRoute, call }: Usage): string {
  const values = "const name = location.hash;\nconst count = history.length;";
  const calls = shell.map(call).join(",\n");
  const loaders = Object.keys(routes).map((name) => `${name}: () => import("./routes/${name}.js")`);
  if (loaders.length === 0) {
    return `${shellHead}\n${values}\ndocument.body.textContent = [${calls}].join("\\n");`;
  }
  return `${shellHead}
const routes = { ${loaders.join(", ")} };
async function show() {
  ${values}
  const route = name.slice(1);
  const [{ render }] = await Promise.all([routes[route](), ${loadForRoute ?? ""}]);
  document.body.textContent = [${calls}, ...render(name, count)].join("\\n");
}
onhashchange = show;
show();`;
}

export function sourceOf(app: App, usage: Usage): Files {
  const routes = Object.entries(app.routes).map(([name, messages]) => [
    `src/routes/${name}.js`,
    `${usage.routeHead(name)}
export const render = (name, count) => [${messages.map(usage.call).join(",\n")}];`,
  ]);
  return {
    "index.html": '<script type="module" src="./src/main.js"></script>',
    "src/i18n.js": usage.setUp,
    "src/main.js": mainOf(app, usage),
    ...Object.fromEntries(routes),
  };
}

/** A file for each language. In `path`, `*` stands for it. */
export function perLanguage(
  languages: readonly string[],
  path: string,
  content: (language: string) => string,
): Files {
  return Object.fromEntries(languages.map((one) => [path.replace("*", one), content(one)]));
}

/** The code of an object that has a lazy import for each language. */
export function loadersOf(languages: readonly string[], path: string): string {
  const loaders = languages.map((one) => `${one}: () => import(${quoted(path.replace("*", one))})`);
  return `{ ${loaders.join(", ")} }`;
}
