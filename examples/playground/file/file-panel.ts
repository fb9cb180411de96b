// Opens a chosen or dropped file, and saves it as a download. What goes wrong is said in the
// status line, and edits are never dropped without asking.

import type { Diagnostic } from "../../../src/check/index.js";
import { byId, element } from "../elements.js";
import {
  canBeSaved,
  editedBytes,
  isUntranslated,
  needsReview,
  type OpenFile,
  readFile,
} from "./open-file.js";

const MOST_FILE_PROBLEMS = 3;

let current: OpenFile | undefined;
let hasUnsavedEdits = false;

function counted(count: number, noun: string): string {
  return `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;
}

/** Checking one message would not show these. */
function belongsToFile({ id, code }: Diagnostic): boolean {
  return id === undefined || code === "duplicate-entry" || code === "plural-count";
}

function summaryOf({ name, rows, diagnostics }: OpenFile): string {
  const problems = diagnostics
    .filter(belongsToFile)
    .slice(0, MOST_FILE_PROBLEMS)
    .map(({ line, message }) => `${line ? `Line ${line}` : "Note"}: ${message}`);
  const work = Object.entries({
    "to translate": rows.filter(isUntranslated).length,
    "to review": rows.filter((row) => needsReview(row) && !isUntranslated(row)).length,
    "to correct": rows.filter((row) => row.hasProblems).length,
  }).flatMap(([task, count]) => (count > 0 ? `${count} ${task}` : []));
  const isDone = work.length === 0 && problems.length === 0;
  const left = work.length > 0 ? `: ${work.join(", ")}` : "";
  const state = isDone ? ", and nothing is left to do" : left;
  return [`${name} has ${counted(rows.length, "message")}${state}.`, ...problems].join(" ");
}

function showStatus(text: string, className = ""): void {
  Object.assign(byId("file-status"), { textContent: text, className });
}

function setUnsaved(isUnsaved: boolean): void {
  hasUnsavedEdits = isUnsaved;
  byId("save").disabled = !isUnsaved;
}

export function noteEdit(): void {
  if (!current) return;
  showStatus(summaryOf(current));
  if (canBeSaved(current)) setUnsaved(true);
}

async function open(file: File | undefined, onOpen: (opened: OpenFile) => void): Promise<void> {
  if (!file) return;
  if (hasUnsavedEdits && !confirm(`Drop your unsaved edits to ${current?.name}?`)) return;
  try {
    current = await readFile(file, byId("locale").value.trim());
  } catch (error) {
    showStatus(`${file.name} cannot be read: ${(error as Error).message}`, "note error");
    return;
  }
  showStatus(summaryOf(current));
  setUnsaved(false);
  byId("browser").hidden = false;
  byId("save").hidden = !canBeSaved(current);
  byId("unsavable").hidden = canBeSaved(current);
  onOpen(current);
}

function save(file: OpenFile): void {
  try {
    const href = URL.createObjectURL(new Blob([editedBytes(file) as Uint8Array<ArrayBuffer>]));
    element("a", { href, download: file.name }).click();
    URL.revokeObjectURL(href);
    hasUnsavedEdits = false;
    const edited = file.rows.filter((row) => row.edited).length;
    showStatus(`${file.name} is in your downloads, with ${counted(edited, "edited message")}.`);
  } catch (error) {
    showStatus(`${file.name} cannot be saved: ${(error as Error).message}`, "note error");
  }
}

export function startFilePanel(onOpen: (opened: OpenFile) => void): void {
  const chooser = byId("file");
  chooser.addEventListener("change", async () => {
    await open(chooser.files?.[0], onOpen);
    // Or choosing the same file again, once it is mended, would do nothing.
    chooser.value = "";
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (file) event.preventDefault();
    void open(file, onOpen);
  });
  byId("save").addEventListener("click", () => {
    if (current) save(current);
  });
  window.addEventListener("beforeunload", (event) => {
    if (hasUnsavedEdits) event.preventDefault();
  });
}
