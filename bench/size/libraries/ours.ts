// An app with this package, by the template import.

import type { Plugin } from "vite";
import { createProject, type Files, pluginOf, runCommand } from "../../checkouts.js";
import { LANGUAGES, type Message, poFileOf, quoted } from "../../real-messages.js";
import {
  type App,
  argumentsOf,
  DATE,
  messagesOf,
  perLanguage,
  sourceOf,
  type Usage,
} from "../apps.js";

/** One template, whole or in parts; or a template for the shell and one for each route. */
export type Layout = "whole" | "parts" | "templates";

const SHARED: Usage = {
  setUp: `import { createLocalizer } from "../po/shell/messages.pot";
export const localizer = createLocalizer();
export const { t, td } = await localizer.translator(navigator.languages);`,
  shellHead: 'import { localizer, t, td } from "./i18n.js";',
  routeHead: () => 'import { t } from "../i18n.js";',
  call: (message) =>
    `${message.id === DATE.id ? "td" : "t"}(${[quoted(message.id), ...argumentsOf(message)].join(", ")})`,
};

const USAGES: Readonly<Record<Layout, Usage>> = {
  whole: SHARED,
  parts: { ...SHARED, loadForRoute: "localizer.load(route)" },
  templates: {
    ...SHARED,
    routeHead: (route) => `import { createLocalizer } from "../../po/${route}/messages.pot";
const { t } = await createLocalizer().translator(navigator.languages);`,
  },
};

interface Template {
  /** Of its folder in po/. */
  readonly name: string;
  readonly messages: readonly Message[];
  /** What `extract` is given. */
  readonly operands: readonly string[];
}

function templatesOf(app: App, layout: Layout): Template[] {
  if (layout !== "templates") {
    const operands = layout === "parts" ? ["src", "--part", "src/routes/*"] : ["src"];
    return [{ name: "shell", messages: messagesOf(app), operands }];
  }
  const routes = Object.entries(app.routes).map(([name, messages]) => ({
    name,
    messages,
    operands: [`src/routes/${name}.js`],
  }));
  return [{ name: "shell", messages: app.shell, operands: ["src/main.js"] }, ...routes];
}

function poFilesOf({ name, messages }: Template): Files {
  return perLanguage(LANGUAGES, `po/${name}/*.po`, (language) => poFileOf(messages, language));
}

/** Returns the plug-in that builds it. */
export function writeOurApp(
  folder: string,
  app: App,
  checkout: string,
  layout: Layout,
): Promise<Plugin> {
  const templates = templatesOf(app, layout);
  const files = Object.assign(sourceOf(app, USAGES[layout]), ...templates.map(poFilesOf));
  createProject(folder, checkout, files);
  for (const { name, operands } of templates) {
    runCommand(checkout, folder, ["extract", ...operands, "-o", `po/${name}/messages.pot`]);
  }
  return pluginOf(checkout);
}
