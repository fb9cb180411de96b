// Keeps a page of Vite's dev server up to date where its graph of modules cannot: for a file that
// comes or goes, and after an import that failed.

import { dirname } from "node:path";
import { isWithin } from "../files/paths.js";

export const PO_OR_TEMPLATE = /\.pot?$/;

export interface DevServer {
  readonly watcher: {
    add(path: string): unknown;
    on(event: "add" | "change" | "unlink", listener: (path: string) => void): unknown;
    emit(event: "change", path: string): unknown;
  };
  readonly ws: { send(message: { type: "full-reload" }): void };
}

export interface Updater {
  /** Watches the folder of the template's PO files, which may be outside the server's root. */
  readonly follow: (template: string, folder?: string) => void;
  /** The next change to a PO file or a template then reloads the page. */
  readonly noteFailure: () => void;
}

export function createUpdater({ watcher, ws }: DevServer): Updater {
  /** By template: the folders of its PO files. A link to it gives another than its own. */
  const followed = new Map<string, Set<string>>();
  let hasFailed = false;

  /** A file that comes or goes is no import of the template yet, so the template counts as changed. */
  const touchTemplates = (path: string): void => {
    if (!PO_OR_TEMPLATE.test(path)) return;
    for (const [template, folders] of followed) {
      const isConcerned = [...folders].some((folder) => isWithin(path, folder));
      if (template !== path && isConcerned) watcher.emit("change", template);
    }
  };

  /** Vite passes on no update through a module that has never loaded. */
  const reloadAfterFailure = (path: string): void => {
    if (!hasFailed || !PO_OR_TEMPLATE.test(path)) return;
    hasFailed = false;
    ws.send({ type: "full-reload" });
  };

  watcher.on("add", touchTemplates);
  watcher.on("unlink", touchTemplates);
  watcher.on("change", reloadAfterFailure);
  return {
    follow(template, folder = dirname(template)) {
      const folders = followed.get(template) ?? new Set();
      if (!folders.has(folder)) watcher.add(folder);
      followed.set(template, folders.add(folder));
    },
    noteFailure() {
      hasFailed = true;
    },
  };
}
