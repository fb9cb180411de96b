// The list of a file's messages, narrowed by a search and by their state.

import { byId, element } from "../elements.js";
import { isFuzzy, isUntranslated, needsReview, type Row, translationsOf } from "./open-file.js";

const MOST_LISTED = 500;
const LONGEST_LABEL = 100;

const FILTERS: Readonly<Record<string, (row: Row) => boolean>> = {
  All: () => true,
  "With problems": (row) => row.hasProblems,
  Untranslated: isUntranslated,
  Fuzzy: needsReview,
};

const list = byId<HTMLSelectElement>("entries");
const filter = byId<HTMLSelectElement>("filter");

let rows: readonly Row[] = [];
let listed: readonly Row[] = [];

function labelOf(row: Row): string {
  const { context, id } = row.entry;
  const marks: string[] = [];
  if (row.hasProblems) marks.push("⚠");
  if (isFuzzy(row)) marks.push("(fuzzy)");
  else if (isUntranslated(row)) marks.push("(untranslated)");
  else if (!row.isNeeded && !translationsOf(row)[0]) marks.push("(may stay empty)");
  if (context) marks.push(`[${context}]`);
  return [...marks, id.slice(0, LONGEST_LABEL)].join(" ");
}

function matchingRows(): Row[] {
  const wanted = byId("search").value.toLowerCase();
  const isFound = (row: Row): boolean =>
    [row.entry.id, ...translationsOf(row)].some((text) => text.toLowerCase().includes(wanted));
  return rows.filter((row) => FILTERS[filter.value]?.(row) && isFound(row));
}

/** A message that was just mended stays in the list, until the list is narrowed again. */
export function updateLabels(): void {
  for (const option of filter.options) {
    const count = rows.filter((row) => FILTERS[option.value]?.(row)).length;
    option.text = `${option.value} (${count})`;
  }
  listed.forEach((row, index) => {
    (list.options[index] as HTMLOptionElement).text = labelOf(row);
  });
}

function showList(): void {
  const matching = matchingRows();
  listed = matching.slice(0, MOST_LISTED);
  list.replaceChildren(...listed.map(() => element("option", {})));
  if (matching.length > MOST_LISTED) {
    list.append(element("option", { disabled: true }, "… search to see more"));
  }
  updateLabels();
}

/** Lists all the messages of a new file, and picks the first. */
export function listMessages(all: readonly Row[]): void {
  rows = all;
  byId("search").value = "";
  filter.selectedIndex = 0;
  showList();
  list.selectedIndex = 0;
  list.dispatchEvent(new Event("change"));
}

export function startMessageList(onPick: (row: Row) => void): void {
  filter.append(...Object.keys(FILTERS).map((value) => element("option", { value })));
  filter.addEventListener("change", showList);
  byId("search").addEventListener("input", showList);
  list.addEventListener("change", () => {
    const row = listed[list.selectedIndex];
    if (row) onPick(row);
  });
}
