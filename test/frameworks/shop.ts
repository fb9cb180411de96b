// A guide's shop, in a project that has the tarball installed. The translations are model-written.
// INSTALLED names a folder in which the installations are kept from run to run.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { expect, vi } from "vitest";
import { pack, shell } from "../package/installation.js";
import { filledIn, withShell } from "../package/recipe-project.js";
import { recipeOf } from "../support/recipes.js";
import { scratchFolder } from "../support/scratch.js";

type Files = Record<string, string>;

const VERSIONS = {
  "@astrojs/node": "11.1.13",
  "@sveltejs/adapter-node": "6.0.6",
  "@sveltejs/kit": "3.5.3",
  "@sveltejs/vite-plugin-svelte": "7.3.3",
  "@testing-library/dom": "10.4.2",
  "@testing-library/react": "16.3.3",
  "@testing-library/svelte": "5.4.2",
  "@testing-library/vue": "8.1.0",
  "@types/react": "19.3.4",
  "@types/react-dom": "19.3.0",
  "@vitejs/plugin-vue": "6.1.2",
  astro: "7.4.13",
  jsdom: "31.3.0",
  nuxt: "4.7.1",
  react: "19.3.1",
  "react-dom": "19.3.1",
  svelte: "5.61.1",
  "svelte-check": "4.8.1",
  typescript: "6.0.3",
  vite: "8.4.4",
  vitest: "5.1.2",
  vue: "3.5.48",
  "vue-tsc": "3.4.3",
};

/** The status of a dev server that is not ready. */
const STARTING = 503;

const TERMS = "%s, please accept the <link>terms</link>.";
export const TWO_LINKS = "<terms>Terms</terms> and <rules>rules</rules> for %s";
export const CATALOGS = {
  de: {
    "Tea shop": "Teeladen",
    "Green tea": "Grüner Tee",
    "%'d cup": ["%'d Tasse", "%'d Tassen"],
    [TERMS]: "Bitte akzeptiere die <link>Bedingungen</link>, %s.",
    "Your order is on its way.": "Deine Bestellung ist unterwegs.",
    "Open orders": "Offene Bestellungen",
    "Hello, %s!": "Hallo, %s!",
    [TWO_LINKS]: "<rules>Regeln</rules> und <terms>AGB</terms> für %s",
  },
  he: {
    "Tea shop": "חנות תה",
    "Green tea": "תה ירוק",
    "%'d cup": ["%'d כוס", "%'d כוסות", "%'d כוסות"],
    [TERMS]: "%s, נא לאשר את <link>התנאים</link>.",
    "Your order is on its way.": "ההזמנה שלך בדרך.",
    "Open orders": "הזמנות פתוחות",
    "Hello, %s!": "שלום, %s!",
    [TWO_LINKS]: "<terms>תנאים <rules>וכללים</rules> של %s</terms>",
  },
};

/** The files under some headings of a guide. Of two with one path, the later counts. */
export function filesOf(guide: string, ...headings: string[]): Files {
  const recipes = headings.map((heading) => recipeOf(`docs/guides/${guide}.md`, heading));
  return Object.assign({}, ...recipes.map(({ files }) => files));
}

export function commandsOf(guide: string, heading: string) {
  return recipeOf(`docs/guides/${guide}.md`, heading).commands;
}

/** The lines that a guide's set-up adds to the files that a new project has, or changes in them. */
export function setUpLines(guide: string, starter: Files) {
  const linesOf = (text = "") => text.split("\n").filter((line) => line.trim() !== "");
  const lines = Object.entries(filesOf(guide, "Set up")).flatMap(([path, code]) =>
    linesOf(code).filter((line) => !linesOf(starter[path]).includes(line)),
  );
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
  return lines;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export function installShop(name: string, packages: string[], manifest = {}) {
  const scratch = scratchFolder().folder;
  const folder = join(process.env.INSTALLED ?? scratch, name);
  const read = (path: string) => readFileSync(join(folder, path), "utf8");
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const remove = (path: string) => rmSync(join(folder, path), { recursive: true, force: true });
  const project = withShell({ folder, read, write }, folder);

  /** Leaves the installation, and those files. */
  function startWith(files: Files) {
    const isKept = (entry) => /^(node_modules|package(-lock)?\.json)$/.test(entry);
    for (const entry of readdirSync(folder)) if (!isKept(entry)) remove(entry);
    add(files);
  }

  function add(files: Files) {
    for (const [path, text] of Object.entries(files)) write(path, text);
  }

  /** Runs a guide's commands, and fills in the catalogs once it has merged them. */
  function follow(commands: string[]) {
    for (const command of commands) {
      const { status, stdout, stderr } = project.attempt(command);
      expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
      if (command.includes("intl-printf")) expect(stderr).toBe("");
      if (command.includes("intl-printf merge")) translate();
    }
  }

  function translate() {
    const template = read("po/messages.pot");
    for (const [language, all] of Object.entries(CATALOGS)) {
      const used = Object.entries(all).filter(([id]) => template.includes(`msgid "${id}"`));
      const path = `po/${language}.po`;
      write(path, filledIn(read(path), Object.fromEntries(used)));
    }
    expect(project.run("intl-printf check --complete po")).toContain("0 errors, 0 warnings");
  }

  /** The command finds its address in HOST and PORT. */
  async function serve(command: string) {
    const port = await freePort();
    const env = { ...project.env, HOST: "127.0.0.1", PORT: String(port) };
    const server = spawn("sh", ["-c", `exec ${command}`], { cwd: folder, env });
    const exited = once(server, "exit");
    let output = "";
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => (output += chunk));
    }
    const stop = async () => {
      server.kill();
      await exited;
    };
    const address = `http://127.0.0.1:${port}`;
    const hasEnded = () => server.exitCode !== null;
    const answers = () =>
      fetch(`${address}/de`).then(({ status }) => status !== STARTING, hasEnded);
    const isUp = await vi
      .waitUntil(answers, { timeout: 120_000, interval: 200 })
      .catch(() => false);
    if (!isUp || hasEnded()) {
      await stop();
      throw new Error(`${command} does not answer:\n${output}`);
    }
    return { address, stop, output: () => output };
  }

  /** What a type checker says of the project, with each `right` of a file replaced by its `wrong`. */
  function checkWith(command: string, path: string, ...slips: [right: string, wrong: string][]) {
    const original = read(path);
    let text = original;
    for (const [right, wrong] of slips) {
      expect(text).toContain(right);
      text = text.replace(right, () => wrong);
    }
    write(path, text);
    const { stdout, stderr } = project.attempt(command);
    write(path, original);
    return stdout + stderr;
  }

  const dependencies = Object.fromEntries(packages.map((own) => [own, VERSIONS[own]]));
  write("package.json", JSON.stringify({ type: "module", dependencies, ...manifest }));
  remove("node_modules/intl-printf");
  const options = ["--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts"];
  shell(folder, "npm", "install", ...options, pack(scratch));
  return { ...project, startWith, add, follow, serve, checkWith };
}
