// A parsed file → the messages that it marks. A call that gives no usable message is a problem,
// and is never passed over in silence; only a variable as the message is taken on trust.

import { CONTEXT_END } from "../catalog/catalog.js";
import { REPLACEMENT } from "../catalog/charsets/decoding.js";
import type { PoSource } from "../catalog/po/entry.js";
import { quote } from "../syntax/quotation.js";
import { DATE_CONTEXT } from "../translate/date-messages.js";
import { type VariantKind, variantContext } from "../translate/variants.js";
import { canCoincide, type Reading, readingsOf } from "./argument-texts.js";
import { type Call, stringConstants, survey } from "./calls.js";
import { dateFieldNotes, formatFault, strayPercent } from "./format-annotations.js";
import { FORMATTING, type Keywords } from "./keywords.js";
import type { ParsedSource, SyntaxNode } from "./parsers/syntax-tree.js";
import { createLocate, type Locate, type Place } from "./source-positions.js";
import { assignNotes, isAboutVariant, type Note } from "./translator-comments.js";
import { tagNamesIn, unpairedTag } from "./unpaired-tags.js";
import { unreadInTemplateString } from "./unread-text.js";
import { isForeignCall, readVariants, variantNote } from "./variant-calls.js";

export interface Message extends PoSource, Place {
  readonly isFormat: boolean;
  readonly notes: readonly string[];
  /** Those that a comment asks for. */
  readonly flags: readonly string[];
  /** For a variant: whether its text is its own, or stands for that of `other`. */
  readonly variant?: "own" | "borrowed";
}

export interface Problem extends Place {
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** A variable that is passed as a message, and the string that it was declared with. */
export interface Label extends Place {
  readonly name: string;
  readonly text: string;
}

export interface Extraction {
  readonly messages: Message[];
  readonly problems: Problem[];
  readonly labels: Label[];
}

interface File extends Omit<Extraction, "labels"> {
  readonly source: string;
  readonly locate: Locate;
  /** Those that are passed as a message. */
  readonly variables: SyntaxNode[];
  /** Those that it gives to rich text. */
  readonly tagNames: () => string[];
}

/** One way in which a call's arguments can turn out. */
interface Choice {
  readonly id: Reading;
  readonly plural: Reading | undefined;
  readonly context: Reading | undefined;
}

/** That of a file which cannot be read. */
export function failedExtraction(message: string, place: Place): Extraction {
  return { messages: [], problems: [{ severity: "error", message, ...place }], labels: [] };
}

function report(file: File, severity: Problem["severity"], offset: number, message: string): void {
  file.problems.push({ severity, message, ...file.locate(offset) });
}

function choicesOf({ keyword, args }: Call, source: string): Choice[] {
  const read = (index: number | undefined): (Reading | undefined)[] => {
    const node = index === undefined ? undefined : args[index];
    return node ? readingsOf(node, source) : [undefined];
  };
  const agree = (a: Reading | undefined, b: Reading | undefined): boolean =>
    !a || !b || canCoincide(a, b);
  const choices: Choice[] = [];
  for (const id of read(keyword.id)) {
    for (const plural of read(keyword.plural).filter((other) => agree(id, other))) {
      for (const context of read(keyword.context)) {
        if (id && agree(id, context) && agree(plural, context))
          choices.push({ id, plural, context });
      }
    }
  }
  return choices;
}

/** Why a choice whose message is at least partly written out cannot be extracted. */
function obstacleOf({ keyword, isTagged }: Call, choice: Choice): string | undefined {
  const { id, plural, context } = choice;
  if (isTagged) return `${keyword.name} is no template tag; write ${keyword.name}("…")`;
  if (id.kind === "built" || plural?.kind === "built") {
    return "a message that is built at run time can never be translated; write it out, with %s for a variable";
  }
  if (keyword.plural !== undefined && plural?.kind !== "literal") {
    return `the plural of ${quote(id.text)} is no string literal, so it is not extracted`;
  }
  if (keyword.context !== undefined && context?.kind !== "literal") {
    return `the context of ${quote(id.text)} is no string literal, so it is not extracted`;
  }
  if (id.text === "" && !context) return "the empty message is the catalog's header; leave it out";
  return undefined;
}

/** MO files set texts apart by NUL and a context by EOT, and UTF-8 has no half characters. */
function characterFault(text: string, source: string, node: SyntaxNode): string | undefined {
  if (text.includes("\0") || text.includes(CONTEXT_END) || /\p{Surrogate}/u.test(text)) {
    return `${quote(text)} has a character that no catalog can hold`;
  }
  const isGarbled = source.slice(node.start, node.end).includes(REPLACEMENT);
  return isGarbled ? `${quote(text)} is garbled; save the file as UTF-8` : undefined;
}

/** A note in the parentheses goes with the branch that it stands before. */
function notesFor(
  choice: Choice,
  choices: readonly Choice[],
  call: Call,
  notes: readonly Note[],
): Note[] {
  return notes.filter((note) => {
    const next = choices.find(({ id }) => id.node.start > note.start);
    const isBeforeAll = note.start < (call.args[call.keyword.id]?.start ?? 0);
    return isBeforeAll || !next || next.id.node === choice.id.node;
  });
}

function reportFaults(
  file: File,
  { keyword, args }: Call,
  choice: Choice,
  isFormat: boolean,
): void {
  const { id, plural, context } = choice;
  for (const reading of [context, id, plural]) {
    if (!reading) continue;
    const { text, node } = reading;
    const mustParse = isFormat && reading !== context;
    const fault =
      characterFault(text, file.source, node) ??
      (mustParse ? formatFault(text, keyword.name === "td") : undefined);
    if (fault) report(file, "error", node.start, fault);
    const unpaired = mustParse ? unpairedTag(text, file.tagNames) : undefined;
    if (unpaired) report(file, "warning", node.start, unpaired);
  }
  const hasNoValues = isFormat && args.length === keyword.id + 1;
  const stray = hasNoValues ? strayPercent(id.text) : undefined;
  if (stray) report(file, "warning", id.node.start, stray);
}

function toMessage(file: File, call: Call, choice: Choice, notes: readonly Note[]): Message {
  const { name, comment, variants } = call.keyword;
  const { id, plural, context } = choice;
  const flags = notes.flatMap((note) => note.flags);
  const isDate = name === "td";
  const formats = FORMATTING.includes(name) || variants !== undefined;
  const isFormat = formats && !flags.some((flag) => /^no-.*-format$/.test(flag));
  const written = notes.map(({ lines }) => lines.join("\n"));
  return {
    context: isDate ? DATE_CONTEXT : context?.text,
    id: id.text,
    plural: plural?.text,
    isFormat,
    notes: [...written, comment ?? "", isDate ? dateFieldNotes() : ""].filter(
      (note) => note !== "",
    ),
    flags,
    ...file.locate(id.node.start),
  };
}

function addMessage(file: File, call: Call, choice: Choice, notes: readonly Note[]): void {
  const message = toMessage(file, call, choice, notes);
  reportFaults(file, call, choice, message.isFormat);
  file.messages.push(message);
}

function labelsOf({ variables, locate }: File, parsed: ParsedSource): Label[] {
  if (variables.length === 0) return [];
  const constants = stringConstants(parsed);
  return variables.flatMap((variable) => {
    const name = variable.name as string;
    const text = constants.get(name);
    return text ? [{ name, text, ...locate(variable.start) }] : [];
  });
}

function readCall(file: File, call: Call, notes: readonly Note[]): void {
  const { keyword, args } = call;
  const lacksMessage =
    args.length <= keyword.id && args.some((node) => node.type !== "SpreadElement");
  if (lacksMessage) {
    const problem = `${keyword.name} takes its message as argument ${keyword.id + 1}, which is missing`;
    report(file, "warning", call.start, problem);
  }
  const choices = choicesOf(call, file.source);
  for (const choice of choices) {
    const { id, plural } = choice;
    if (id.kind === "unknown") {
      if (id.node.type === "Identifier") file.variables.push(id.node);
      if (plural && plural.kind !== "unknown") {
        const problem = `the singular of ${quote(plural.text)} is no string literal, so it is not extracted`;
        report(file, "warning", id.node.start, problem);
      }
      continue;
    }
    // As in t(label || ""), where the empty text stands for no message.
    if (id.text === "" && id.kind === "literal" && !choice.context && choices.length > 1) continue;
    const obstacle = obstacleOf(call, choice);
    if (obstacle) report(file, "warning", id.node.start, obstacle);
    else addMessage(file, call, choice, notesFor(choice, choices, call, notes));
  }
}

function readVariantCall(file: File, call: Call, kind: VariantKind, notes: readonly Note[]): void {
  const { texts, faults } = readVariants(call, kind, file.source);
  for (const { severity, offset, message } of faults) report(file, severity, offset, message);
  for (const text of texts) {
    const { key, reading, isBorrowed } = text;
    const context = { ...reading, text: variantContext(kind, key) };
    const choice = { id: reading, plural: undefined, context };
    const own = notes.filter((note) => isAboutVariant(note, text, call, file.locate));
    const message = toMessage(file, call, choice, own);
    // The faults of a borrowed text are reported at `other`.
    const checked = isBorrowed ? { ...choice, id: { ...reading, text: "" } } : choice;
    reportFaults(file, call, checked, message.isFormat);
    file.messages.push({
      ...message,
      notes: [...message.notes, variantNote(kind, text)].filter((note) => note !== ""),
      variant: isBorrowed ? "borrowed" : "own",
    });
  }
}

export function findMessages(source: string, parsed: ParsedSource, keywords: Keywords): Extraction {
  const all = survey(parsed, source, keywords);
  // Another library's `select` must not take the comment of the message that follows it.
  const found = { ...all, calls: all.calls.filter((call) => !isForeignCall(call, source)) };
  const locate = createLocate(source);
  let names: string[] | undefined;
  const tagNames = (): string[] => {
    names ??= tagNamesIn(parsed, source);
    return names;
  };
  const file: File = { source, locate, tagNames, messages: [], problems: [], variables: [] };
  const { notes, strays } = assignNotes(parsed.comments, found, source, locate);
  for (const call of found.calls) {
    const { variants } = call.keyword;
    const own = notes.get(call) ?? [];
    if (variants) readVariantCall(file, call, variants, own);
    else readCall(file, call, own);
  }
  for (const { start } of strays) {
    report(file, "warning", start, "this comment goes with no message; put it just before one");
  }
  const inStrings = found.templateStrings.flatMap((node) => unreadInTemplateString(node, keywords));
  for (const { offset, message } of [...(parsed.unread ?? []), ...inStrings]) {
    report(file, "warning", offset, message);
  }
  return { messages: file.messages, problems: file.problems, labels: labelsOf(file, parsed) };
}
