// Opens a chosen or dropped catalog, and lets the translator pick a message of it.

import { checkCatalog } from "intl-printf/check";
import { type Catalog, type CatalogEntry, parseCatalog } from "intl-printf/gettext";
import { byId, element } from "./elements.js";

const MOST_LISTED = 500;
const LARGEST_FILE = 2 ** 26;

const counted = (count: number, noun: string): string =>
  `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;

export function startFileBrowser(
  onCatalog: (catalog: Catalog) => void,
  onEntry: (entry: CatalogEntry) => void,
): void {
  const list = byId<HTMLSelectElement>("entries");
  const status = byId("file-status");
  let rows: { entry: CatalogEntry; faulty: boolean }[] = [];

  const showList = (): void => {
    const wanted = byId("search").value.toLowerCase();
    const options = rows
      .map((row, index) => ({ ...row, index }))
      .filter(({ entry }) => `${entry.id} ${entry.translations}`.toLowerCase().includes(wanted))
      .slice(0, MOST_LISTED + 1)
      .map(({ entry: { context, id, flags }, faulty, index }, place) => {
        if (place === MOST_LISTED)
          return element("option", { disabled: true }, "… search to see more");
        const marks = `${faulty ? "⚠ " : ""}${flags.includes("fuzzy") ? "(fuzzy) " : ""}${context ? `[${context}] ` : ""}`;
        return element("option", { value: `${index}` }, marks + id.slice(0, 100));
      });
    list.replaceChildren(...options);
  };

  const pick = (): void => {
    const row = rows[Number(list.value)];
    if (row) onEntry(row.entry);
  };

  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    try {
      // One byte past the limit is enough for the reader to refuse the file.
      const catalog = parseCatalog(await file.slice(0, LARGEST_FILE + 1).arrayBuffer());
      const diagnostics = checkCatalog(catalog);
      const faulty = new Set(diagnostics.map(({ context, id }) => JSON.stringify([context, id])));
      rows = catalog.entries
        .map((entry) => ({ entry, faulty: faulty.has(JSON.stringify([entry.context, entry.id])) }))
        .sort((a, b) => Number(b.faulty) - Number(a.faulty));
      // These belong to the file, so checking one message would not show them.
      const general = diagnostics
        .filter(
          ({ id, code }) =>
            id === undefined || code === "duplicate-entry" || code === "plural-count",
        )
        .slice(0, 3)
        .map(({ line, message }) => ` ${line ? `Line ${line}` : "Note"}: ${message}`);
      status.className = "";
      status.textContent = `${file.name} has ${counted(rows.length, "message")} and ${counted(diagnostics.length, "problem")}.${general.join("")}`;
      byId("browser").hidden = false;
      byId("search").value = "";
      onCatalog(catalog);
      showList();
      list.selectedIndex = 0;
      pick();
    } catch (error) {
      status.className = "note error";
      status.textContent = `${file.name} cannot be read: ${(error as Error).message}`;
    }
  };

  list.addEventListener("change", pick);
  byId("search").addEventListener("input", showList);
  byId("file").addEventListener("change", async () => {
    await open(byId("file").files?.[0]);
    // Or choosing the same file again, once it is mended, would do nothing.
    byId("file").value = "";
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (file) event.preventDefault();
    void open(file);
  });
}
