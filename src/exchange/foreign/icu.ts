// ICU MessageFormat → whole sentences, by FormatJS's parser. What a message has around a plural or a
// select goes into each of its sentences.

import {
  type DateElement,
  type MessageFormatElement,
  type NumberElement,
  type PluralElement,
  parse,
  type SelectElement,
  type TimeElement,
  TYPE,
} from "@formatjs/icu-messageformat-parser";
import { originOf } from "../offers.js";
import type { MessageFile, StoredMessage } from "./message-file.js";
import {
  type ForeignMessage,
  type Hole,
  joinPhrase,
  NO_SUCH_KEY,
  Obstacle,
  type UnreadMessage,
  vetText,
  type Wording,
} from "./wording.js";

/** The two read apostrophes differently, and `#` in a select. */
export type IcuDialect = "formatjs" | "lingui";

interface Parsed {
  readonly elements: readonly MessageFormatElement[];
  readonly plurals: readonly PluralElement[];
  readonly selects: readonly SelectElement[];
  readonly dialect: IcuDialect;
}

/** Which branches to take. */
interface Case {
  readonly key: string;
  readonly category: string;
  readonly n: number | undefined;
}

/** Of one message. A list of countries has fewer. */
const MOST_BRANCHES = 300;

/** For Lingui, an apostrophe quotes only before `{`, `}` or `#`, and only if another one ends that. */
const LINGUI_APOSTROPHE = /''|'[{}#](?:[^']|'')*'(?!')|'/g;

function choicesIn(elements: readonly MessageFormatElement[]): (PluralElement | SelectElement)[] {
  return elements.flatMap((element) =>
    element.type === TYPE.plural || element.type === TYPE.select
      ? [element, ...Object.values(element.options).flatMap(({ value }) => choicesIn(value))]
      : [],
  );
}

function parseElements(text: string, role: string): MessageFormatElement[] {
  try {
    // Tags stay text: Lingui's are numbered, and those of both are matched later, as ours are.
    return parse(text, {
      ignoreTag: true,
      requiresOtherClause: false,
      shouldParseSkeletons: false,
    });
  } catch (error) {
    const problem = (error as Error).message.toLowerCase().replaceAll("_", " ");
    throw new Obstacle(`its ${role} is no valid ICU (${problem})`);
  }
}

function parseMessage(text: string, role: string, dialect: IcuDialect): Parsed {
  vetText(text);
  const quoted =
    dialect === "lingui"
      ? text.replace(LINGUI_APOSTROPHE, (all) => (all === "'" ? "''" : all))
      : text;
  const elements = parseElements(quoted, role);
  const choices = choicesIn(elements);
  if (choices.flatMap(({ options }) => Object.keys(options)).length > MOST_BRANCHES) {
    throw new Obstacle(`its ${role} is over the limit of ${MOST_BRANCHES} branches`);
  }
  const plurals = choices.filter((choice) => choice.type === TYPE.plural);
  if (new Set(plurals.map(({ value, pluralType }) => `${pluralType} ${value}`)).size > 1) {
    throw new Obstacle(`its ${role} has two counts, and an entry has one`);
  }
  if (plurals.some(({ offset }) => offset !== 0)) {
    throw new Obstacle(`its ${role} has a plural with an offset`);
  }
  const selects = choices.filter((choice) => choice.type === TYPE.select);
  return { elements, plurals, selects, dialect };
}

function styleOf({ type, style }: NumberElement | DateElement | TimeElement): string {
  if (!style) return TYPE[type];
  if (typeof style === "string") return `${TYPE[type]}, ${style}`;
  const skeleton =
    "tokens" in style
      ? style.tokens.map(({ stem, options }) => [stem, ...options].join("/")).join(" ")
      : style.pattern;
  return `${TYPE[type]}, ::${skeleton}`;
}

function branchOf(
  { type, options }: PluralElement | SelectElement,
  { key, category, n }: Case,
): MessageFormatElement[] | undefined {
  const names = type === TYPE.select ? [key, "other"] : [`=${n}`, category, "other"];
  const name = names.find((one) => Object.hasOwn(options, one));
  return name === undefined ? undefined : options[name]?.value;
}

/** Has undefined where a branch is missing. `count` is the hole for `#`, within a plural. */
function piecesOf(
  elements: readonly MessageFormatElement[],
  choice: Case,
  dialect: IcuDialect,
  count?: Hole,
  isInSelect = false,
): (string | Hole | undefined)[] {
  return elements.flatMap((element) => {
    switch (element.type) {
      case TYPE.literal:
        if (!count || !isInSelect || dialect !== "lingui") return element.value;
        return element.value.split(/(#)/).map((text) => (text === "#" ? count : text));
      case TYPE.pound:
        return count;
      case TYPE.argument:
      case TYPE.tag:
        return { name: element.value, style: "" };
      case TYPE.plural:
      case TYPE.select: {
        const branch = branchOf(element, choice);
        const isSelect = element.type === TYPE.select;
        const inner = isSelect ? count : { name: element.value, style: "number" };
        return branch && piecesOf(branch, choice, dialect, inner, isSelect);
      }
      default:
        return { name: element.value, style: styleOf(element) };
    }
  });
}

function wordingOf({ elements, plurals, dialect }: Parsed, key: string): Wording {
  const [plural] = plurals;
  const names = plurals.flatMap(({ options }) => Object.keys(options));
  return {
    type: plural?.pluralType ?? "plain",
    counter: plural?.value ?? "",
    exact: [...new Set(names)]
      .filter((name) => /^=\d+$/.test(name))
      .map((name) => Number(name.slice(1))),
    phraseFor: (category, n) => {
      const pieces = piecesOf(elements, { key, category, n }, dialect);
      return pieces.every((piece) => piece !== undefined) ? joinPhrase(pieces) : undefined;
    },
  };
}

function keysOf(parsed: Parsed | undefined): string[] {
  return parsed?.selects.flatMap(({ options }) => Object.keys(options)) ?? [];
}

/** A translator may add a variant that the source has no use for, such as a gender. */
function variantsOf(
  whole: Pick<ForeignMessage, "origin" | "context" | "aliases" | "doubt">,
  source: Parsed,
  translation: Parsed | undefined,
): ForeignMessage[] {
  const selects = [...source.selects, ...(translation?.selects ?? [])];
  if (new Set(selects.map(({ value }) => value)).size > 1) {
    throw new Obstacle("it has two selects, and an entry has one");
  }
  const sourceKeys = new Set(keysOf(source));
  const keys = selects.length === 0 ? ["other"] : [...sourceKeys, ...keysOf(translation)];
  return [...new Set(keys)].map((key) => ({
    ...whole,
    aliases: selects.length === 0 ? whole.aliases : [...whole.aliases, key],
    isDefault: selects.length > 0 && key === "other",
    isBorrowed: key !== "other" && !sourceKeys.has(key),
    source: wordingOf(source, key),
    translation: translation && wordingOf(translation, key),
  }));
}

function toUnread(
  stored: StoredMessage,
  sourceText: string | undefined,
  dialect: IcuDialect,
): UnreadMessage {
  const { id, context, text, isFuzzy, hasForms } = stored;
  const origin = originOf({ context, id });
  const read = (): ForeignMessage[] => {
    if (sourceText === undefined) throw new Obstacle(NO_SUCH_KEY);
    if (hasForms)
      throw new Obstacle("it has gettext's plural forms; save it in Lingui's format \"po\"");
    const source = parseMessage(sourceText, "source", dialect);
    const translation = text === "" ? undefined : parseMessage(text, "translation", dialect);
    const doubt = isFuzzy ? "it is marked fuzzy" : undefined;
    return variantsOf({ origin, context, aliases: [id], doubt }, source, translation);
  };
  return { origin, isTranslated: text !== "", read };
}

/**
 * The messages of a file and of its source. Without a source, each key is its own.
 * @example readIcu(german, english, "formatjs").flatMap(({ read }) => read());
 */
export function readIcu(
  file: MessageFile,
  sources: MessageFile | undefined,
  dialect: IcuDialect,
): UnreadMessage[] {
  const untranslated = [...(sources?.messages ?? [])].filter(([key]) => !file.messages.has(key));
  return [
    ...[...file.messages].map(([key, stored]) => {
      const source = sources?.messages.get(key);
      const isStale = sources && !source && !file.document;
      const text = source?.text || stored.source || stored.id;
      return toUnread(stored, isStale ? stored.source : text, dialect);
    }),
    ...untranslated.map(([, stored]) => toUnread({ ...stored, text: "" }, stored.text, dialect)),
  ];
}
