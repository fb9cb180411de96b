// Projects in which recipes are followed. They share one installation of the tarball.

import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { po } from "gettext-parser";
import { expect } from "vitest";
import { createProject } from "../support/project.js";
import { ENVIRONMENT, install, pack } from "./installation.js";

/** By msgid, or by "context|msgid": a translation, or its plural forms. */
export type Translations = Record<string, string | string[]>;

type Project = ReturnType<typeof createProject>;

const VERSIONS = {
  "@babel/plugin-transform-class-static-block": "7",
  "@babel/runtime": "7",
  "@formatjs/intl-locale": "5",
  "@formatjs/intl-pluralrules": "7",
  "@react-native/babel-preset": "0.85",
  "@react-native/metro-config": "0.85",
  "@sveltejs/vite-plugin-svelte": "7",
  "@vitejs/plugin-vue": "6",
  esbuild: "0.28",
  eslint: "10",
  "eslint-plugin-vue": "10",
  // The one that React Native 0.85 depends on.
  "hermes-compiler": "250829098",
  metro: "0.84",
  react: "19",
  svelte: "5",
  "svelte-check": "4",
  typescript: "5",
  vite: "8",
  vue: "3",
  "vue-eslint-parser": "10",
  "vue-tsc": "3",
  webpack: "5",
};

/** A user's shell: not in Vitest's mode, in no locale, and `npx` runs only what is installed. */
const SHELL_VARIABLES = {
  ...Object.fromEntries(
    Object.entries(ENVIRONMENT).filter(
      ([name]) => !/^(VITEST|(NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL)$|LANG|LC_)/.test(name),
    ),
  ),
  npm_config_yes: "false",
  npm_config_update_notifier: "false",
};

function pinned(name: string) {
  if (!VERSIONS[name]) throw new Error(`no version is pinned for ${name}`);
  return `${name}@${VERSIONS[name]}`;
}

export function filledIn(text: string, translations: Translations) {
  const catalog = po.parse(text);
  for (const [key, translation] of Object.entries(translations)) {
    const [id, context = ""] = key.split("|").reverse();
    const entry = catalog.translations[context]?.[id];
    if (!entry) throw new Error(`"${key}" was not extracted`);
    entry.msgstr = [translation].flat();
  }
  return po.compile(catalog);
}

/** Gives a project a user's shell, with the commands that are installed in `root`. */
export function withShell(project: Pick<Project, "folder" | "read" | "write">, root: string) {
  const PATH = [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter);
  const env = { ...SHELL_VARIABLES, PATH };
  const attempt = (command: string) =>
    spawnSync("sh", ["-c", command], { cwd: project.folder, env, encoding: "utf8" });
  /** Each must succeed. Returns the output of all. */
  const run = (...commands: string[]) =>
    commands
      .map((command) => {
        const { status, stdout, stderr } = attempt(command);
        expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
        return stdout;
      })
      .join("");
  /** Extracts and merges, and fills in the catalogs, which must then be complete. */
  const translate = (catalogs: Record<string, Translations>) => {
    const extraction = attempt("intl-printf extract src -o po/messages.pot");
    expect(extraction.stdout + extraction.stderr).not.toMatch(/warning|error/);
    const additions = Object.keys(catalogs).map((language) => `--add ${language}`);
    run(`intl-printf merge po/messages.pot po ${additions.join(" ")}`);
    for (const [language, translations] of Object.entries(catalogs)) {
      const path = `po/${language}.po`;
      project.write(path, filledIn(project.read(path), translations));
    }
    expect(run("intl-printf check --complete po")).toContain("0 errors, 0 warnings");
  };
  return { ...project, env, attempt, run, translate };
}

function recipeProject(root: string, files: Record<string, string>) {
  return withShell(createProject(root, { "package.json": '{ "type": "module" }', ...files }), root);
}

export function installForRecipes(folder: string, packages: string[]) {
  const tarball = pack(folder);
  const root = join(folder, "recipes");
  install(root, tarball, ...packages.map(pinned));
  return { tarball, projectWith: (files: Record<string, string>) => recipeProject(root, files) };
}
