import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/scratch.js";

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** Those that Node can load. Svelte's has a component, for the user's compiler. */
export const IMPORT_PATHS = Object.keys(manifest.exports)
  .filter((path) => !["./package.json", "./client", "./svelte"].includes(path))
  .map((path) => `intl-printf${path.slice(1)}`);

/** Without Vitest's NODE_ENV, and what would point a nested npm back at this checkout. */
export const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|INIT_CWD$|NODE_(PATH|ENV)$)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  NUXT_IGNORE_UPDATE_CHECK: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
};

export function shell(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, env: ENVIRONMENT, encoding: "utf8", stdio: "pipe" });
}

/**
 * Packs the current build, and returns the path of the tarball. It packs a copy with no scripts, since
 * npm 10 builds even under --ignore-scripts, which must not happen under another test file's feet.
 */
export function pack(folder: string) {
  const copy = mkdtempSync(join(folder, "packing-"));
  for (const path of [...manifest.files, "README.md", "LICENSE"]) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const listing = shell(copy, "npm", "pack", "--silent", "--pack-destination", folder);
  rmSync(copy, { recursive: true });
  return join(folder, listing.trim().split("\n").at(-1));
}

/** Installs the package into a new project, as a user would. */
export function install(project: string, ...specifiers: string[]) {
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  shell(project, "npm", "install", "--no-audit", "--prefer-offline", ...specifiers);
}
