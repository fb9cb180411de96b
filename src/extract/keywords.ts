// Which functions mark messages, and in which arguments. A malformed SPEC throws SyntaxError.

import { quote } from "../syntax/quotation.js";
import type { VariantKind } from "../translate/variants.js";

/** Arguments count from 0. */
export interface Keyword {
  readonly name: string;
  readonly id: number;
  readonly plural: number | undefined;
  readonly context: number | undefined;
  /** If set, only a call with just so many arguments counts. */
  readonly total: number | undefined;
  /** A note for the translators of each of its messages. */
  readonly comment: string | undefined;
  /** If set, the argument `id` is an object of variants, and not a message. */
  readonly variants?: VariantKind;
}

/** The forms of each keyword, in the order in which they are tried. */
export type Keywords = ReadonlyMap<string, readonly Keyword[]>;

/** As xgettext spells it, or a keyword that has no such spelling. */
export type Spec = string | Keyword;

function variantKeyword(kind: VariantKind): Keyword {
  const unused = { plural: undefined, context: undefined, total: undefined, comment: undefined };
  return { name: kind, id: 1, variants: kind, ...unused };
}

export const DEFAULT_SPECS: readonly Spec[] = [
  "t",
  "tn:1,2",
  "tp:1c,2",
  "tnp:1c,2,3",
  "td",
  variantKeyword("select"),
  variantKeyword("ordinal"),
  "gettext",
  "ngettext:1,2",
  "pgettext:1c,2",
  "npgettext:1c,2,3",
  "N_",
];

/** The keywords whose messages are formats. */
export const FORMATTING: readonly string[] = ["t", "tn", "tp", "tnp", "td"];

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** A quoted comment, which may hold commas, or else all up to the next comma. */
const PART = /"[^"]*"|[^,]+/g;
const COMMENT = /^".*"$/;
/** `2` is the message or its plural, `2c` the context, and `2t` the total of arguments. */
const ARGUMENT = /^(?<number>[1-9]\d*)(?<role>[ct]?)$/;

function refuse(spec: string, problem: string): never {
  throw new SyntaxError(`the keyword ${quote(spec)} ${problem}`);
}

/** What the parts after the colon of a SPEC say. */
interface Parts {
  /** The arguments that have no letter: the message, and then its plural. */
  readonly messages: number[];
  context?: number;
  total?: number;
  comment?: string;
}

function readParts(list: string, spec: string): Parts {
  const parts: Parts = { messages: [] };
  for (const part of list.match(PART) ?? []) {
    const { number, role } = ARGUMENT.exec(part)?.groups ?? {};
    if (role === "") parts.messages.push(Number(number) - 1);
    else if (role === "c" && parts.context === undefined) parts.context = Number(number) - 1;
    else if (role === "t" && parts.total === undefined) parts.total = Number(number);
    else if (COMMENT.test(part)) parts.comment = part.slice(1, -1);
    else refuse(spec, `cannot have ${quote(part)}; write it as in _x:1,2c or _n:1,2`);
  }
  return parts;
}

/** Reads xgettext's SPEC: `_`, `_n:1,2`, `_x:1,2c`, `_:1c,2,2t` or `_:1,"a comment"`. */
function parseKeyword(spec: string): Keyword {
  const colon = spec.indexOf(":");
  const name = colon < 0 ? spec : spec.slice(0, colon);
  if (!NAME.test(name)) refuse(spec, "must start with a function's name, without its object");
  const list = colon < 0 ? "1" : spec.slice(colon + 1);
  const { messages, context, total, comment } = readParts(list, spec);
  const [id, plural] = messages;
  if (id === undefined || messages.length > 2) {
    refuse(spec, "must name one argument as the message, and may name one as its plural");
  }
  if (id === plural || (context !== undefined && messages.includes(context))) {
    refuse(spec, "names an argument twice");
  }
  return { name, id, plural, context, total, comment };
}

function argumentsNeeded({ id, plural = 0, context = 0 }: Keyword): number {
  return Math.max(id, plural, context) + 1;
}

/** A form with a total goes first, then the one that reads more arguments. */
function bySpecificity(a: Keyword, b: Keyword): number {
  return (b.total ?? 0) - (a.total ?? 0) || argumentsNeeded(b) - argumentsNeeded(a);
}

export function parseKeywords(specs: readonly Spec[]): Keywords {
  const keywords = new Map<string, Keyword[]>();
  for (const spec of specs) {
    const keyword = typeof spec === "string" ? parseKeyword(spec) : spec;
    // A project's own `select` is not ours.
    const earlier = keywords.get(keyword.name)?.filter(({ variants }) => !variants) ?? [];
    const forms = [keyword, ...earlier];
    keywords.set(keyword.name, forms.sort(bySpecificity));
  }
  return keywords;
}

/** The form that fits a call, or else one that lacks arguments, so that the call is reported. */
export function chooseForm(forms: readonly Keyword[], count: number): Keyword | undefined {
  const allowed = forms.filter(({ total = count }) => total === count);
  return allowed.find((form) => argumentsNeeded(form) <= count) ?? allowed.at(-1);
}

/** The keywords that are called with a message, and not with variants. */
export function plainNames(keywords: Keywords): string[] {
  return [...keywords].filter(([, [form]]) => !form?.variants).map(([name]) => name);
}

/** Finds each of the names as a whole word, also after the `$` that Vue and Svelte put first. */
export function wordPattern(names: readonly string[]): RegExp {
  const escaped = names.map((name) => name.replaceAll("$", "\\$"));
  return RegExp(`(?<!\\w)(?:${escaped.join("|")})(?![\\w$])`, "g");
}
