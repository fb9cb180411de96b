// Checks one entry. How it is read decides what is reported, and how gravely.

import { type CatalogEntry, hasPlural, isServed } from "../catalog/catalog.js";
import { MOST_FORMS } from "../catalog/limits.js";
import { failsOnSomeNumbers, objectionTo } from "./checks/directives.js";
import { fractionFault } from "./checks/fractions.js";
import { numberlessSourceFault } from "./checks/ordinals.js";
import { conflictFault, sourceNewlineFault } from "./checks/source.js";
import { tagFaults } from "./checks/tags.js";
import {
  checkPlainText,
  checkTranslation,
  checkWithMarkup,
  mergeConflictFault,
} from "./checks/translation.js";
import {
  asWarning,
  type EntryFinding,
  error,
  type Finding,
  isError,
  warning,
  withNote,
  withoutSuggestion,
} from "./diagnostic.js";
import { type Reading, readEntry, type Setting } from "./expectations/entry-reading.js";
import { ordinalNumbers } from "./expectations/needed-entries.js";
import type { Standard } from "./expectations/source-formats.js";
import { counted, listNumbers } from "./wording/phrases.js";

export interface EntryReport {
  readonly findings: readonly EntryFinding[];
  /** Whether its directives could be compared with all of the source. */
  readonly isChecked: boolean;
}

const NO_FORMAT_HINT =
  "If this message is no printf format, the programmers should flag it no-c-format in the source.";

function isNewlineFault({ code }: Finding): boolean {
  return code === "newline";
}

/** Of a message that may be no format, only tags and what `t` could pass over are reported. */
function checkDoubtful(text: string, standard: Standard): Finding[] {
  if (!objectionTo(text, standard) && !failsOnSomeNumbers(text, standard)) {
    return [...tagFaults(text, standard), ...checkPlainText(text, standard.message.id)];
  }
  const findings = checkTranslation(text, { ...standard, mayOmit: true });
  const [first] = findings;
  if (!first || isNewlineFault(first)) return findings;
  // To fit a translation to what may be a strftime pattern would spoil it.
  const shown = standard.source.directives.length === 0 ? first : withoutSuggestion(first);
  // One doubtful fault is enough. Line breaks matter whether or not it is a format.
  return [withNote(shown, NO_FORMAT_HINT), ...findings.filter(isNewlineFault)];
}

/** Which numbers a plural form, or the variant of an ordinal, stands for. */
interface Reach {
  /** Then it may spell them out, as "one file" and "first" do. */
  readonly isForFew: boolean;
  /** In words, where they are known to be too many for that. */
  readonly manyNumbers?: string;
}

function reachOf(entry: CatalogEntry, form: number, standard: Standard, setting: Setting): Reach {
  const ordinals = setting.locale ? ordinalNumbers(entry, setting.locale) : undefined;
  if (ordinals) {
    return ordinals.length > 1
      ? { isForFew: false, manyNumbers: listNumbers(ordinals) }
      : { isForFew: true };
  }
  if (entry.translations.length === 1) return { isForFew: false };
  // Without the plural source, it cannot be told what a form should print.
  const numbers = standard.isPartial ? undefined : setting.frequentNumbers(form, entry.flags);
  if (!numbers) return { isForFew: true };
  return { isForFew: false, manyNumbers: `${numbers.join(", ")} and so on` };
}

function checkDirectives(
  text: string,
  entry: CatalogEntry,
  form: number,
  standard: Standard,
  setting: Setting,
): Finding[] {
  const { isForFew, manyNumbers } = reachOf(entry, form, standard, setting);
  const mayOmit = standard.mayOmit || isForFew;
  const findings = checkTranslation(text, { ...standard, mayOmit }).map((finding) =>
    finding.code === "missing-argument" && manyNumbers
      ? withNote(finding, `This form is used for ${manyNumbers}.`)
      : finding,
  );
  // A slip or an added %m is a mere warning, unless it keeps the translation from being shown.
  const [first, ...others] = findings;
  const isTooMild = first && !findings.some(isError) && objectionTo(text, standard);
  return isTooMild ? [{ ...first, severity: "error" }, ...others] : findings;
}

function emptyFormFault({ id }: CatalogEntry, form: number, { certainty }: Reading): Finding {
  const message = `plural form ${form} is empty, so the source is shown. Translate it.`;
  // An empty form also lacks a line break that the source has at one end.
  const isGrave = certainty === "flagged" || checkPlainText("", id).length > 0;
  return isGrave ? error("empty-form", message) : warning("empty-form", message);
}

function checkAsRead(
  text: string,
  entry: CatalogEntry,
  form: number,
  { certainty, standard }: Reading,
  setting: Setting,
): Finding[] {
  if (!standard) return checkPlainText(text, entry.id);
  if (certainty === "flagged") return checkDirectives(text, entry, form, standard, setting);
  const findings =
    certainty === "plain"
      ? checkDirectives(text, entry, form, standard, setting)
      : checkDoubtful(text, standard);
  // What plainly is a format, and `t` would pass over, is as grave as under a flag. Not so in a
  // compiled catalog, which may have lost a no-c-format.
  if (certainty === "plain" && setting.hasFlags && objectionTo(text, standard)) return findings;
  // Else `t` shows it, or it may be no format.
  return findings.map((finding) => (isNewlineFault(finding) ? finding : asWarning(finding)));
}

function checkForm(
  entry: CatalogEntry,
  form: number,
  reading: Reading,
  setting: Setting,
): Finding[] {
  const text = entry.translations[form] as string;
  if (text === "")
    return setting.spareForms.has(form) ? [] : [emptyFormFault(entry, form, reading)];
  const conflict = mergeConflictFault(text, entry.id);
  if (conflict) return [conflict];
  return checkWithMarkup(text, entry, (tried) => checkAsRead(tried, entry, form, reading, setting));
}

function countFault(entry: CatalogEntry, { forms }: Setting): Finding | undefined {
  const count = entry.translations.length;
  if (!hasPlural(entry) || !forms || count === forms) return undefined;
  const problem = `this has ${counted(count, "plural form")}, but the header says that the language has ${forms}`;
  return error("plural-count", `${problem}. Give one translation for each.`);
}

/** The faults that are in no one form. */
function checkWhole(entry: CatalogEntry, reading: Reading, setting: Setting): Finding[] {
  const { certainty, standard, sourceFault } = reading;
  const faults = [sourceNewlineFault(entry), countFault(entry, setting)];
  if (sourceFault) faults.push(certainty === "flagged" ? sourceFault : asWarning(sourceFault));
  if (standard && setting.rule && entry.plural !== undefined) {
    faults.push(fractionFault(entry.translations, standard, setting.rule, setting.spareForms));
  }
  if (setting.locale && setting.ordinalsPrintNumbers) {
    faults.push(numberlessSourceFault(entry, ordinalNumbers(entry, setting.locale) ?? []));
  }
  return faults.filter((fault) => fault !== undefined);
}

/**
 * For msgfmt, an empty first form makes the whole entry untranslated. `tn` serves the other forms,
 * so what it would pass over among those stays an error.
 */
function excuseUnfinished(
  found: EntryFinding,
  entry: CatalogEntry,
  { standard }: Reading,
): EntryFinding {
  if (found.finding.code === "merge-conflict") return found;
  const text = found.form === undefined ? "" : entry.translations[found.form];
  if (isError(found.finding) && text && standard && objectionTo(text, standard)) return found;
  return { ...found, finding: asWarning(found.finding) };
}

export function checkEntry(entry: CatalogEntry, setting: Setting): EntryReport {
  const reading = readEntry(entry, setting);
  const { standard } = reading;
  const isChecked = standard !== undefined && !(standard.isPartial && hasPlural(entry));
  const findings: EntryFinding[] = [];

  // This one shows in the source language too, so it matters before there is a translation.
  const conflict = standard && entry.plural !== undefined ? conflictFault(standard) : undefined;
  if (conflict) findings.push({ finding: conflict, form: undefined });
  if (!isServed(entry)) return { findings, isChecked };

  for (const finding of checkWhole(entry, reading, setting)) {
    findings.push({ finding, form: undefined });
  }
  for (const form of entry.translations.slice(0, MOST_FORMS).keys()) {
    const inForm = checkForm(entry, form, reading, setting);
    // A fix that fits one of two conflicting sources would be wrong for the other.
    findings.push(
      ...inForm.map((finding) => ({
        finding: conflict ? withoutSuggestion(finding) : finding,
        form,
      })),
    );
  }
  if (entry.translations[0] !== "") return { findings, isChecked };
  return { findings: findings.map((found) => excuseUnfinished(found, entry, reading)), isChecked };
}
