// A call of `select` or `ordinal` → the text of each variant. Other libraries have functions of
// these names, so a call counts only if it has variants with an `other`, or plainly ought to.

import { FormatError } from "../syntax/format-error.js";
import { quote } from "../syntax/quotation.js";
import { isOrdinalCategory, ORDINAL_CATEGORIES, type VariantKind } from "../translate/variants.js";
import { type Reading, readingsOf } from "./argument-texts.js";
import type { Call } from "./calls.js";
import { argumentConflict, tryToParse } from "./format-annotations.js";
import { child, children, nameOf, type SyntaxNode, stringOf } from "./parsers/syntax-tree.js";

export interface VariantText {
  readonly key: string;
  readonly reading: Reading;
  /** Whether the text is that of `other`, for a `null` or for a category that the source lacks. */
  readonly isBorrowed: boolean;
  /** Undefined for a category that the source lacks. */
  readonly property: SyntaxNode | undefined;
}

export interface VariantFault {
  readonly severity: "error" | "warning";
  readonly offset: number;
  readonly message: string;
}

export interface Variants {
  readonly texts: readonly VariantText[];
  readonly faults: readonly VariantFault[];
}

interface Member {
  readonly property: SyntaxNode;
  /** Undefined for a spread, and for a computed key. */
  readonly key: string | undefined;
  readonly readings: readonly Reading[];
}

const NO_VARIANTS: Variants = { texts: [], faults: [] };

/** The manual's names for a translator, and for what gives the same functions. */
const TRANSLATORS = ["tr", "translator", "parts", "rich", "richText", "html"];
const GENDER = /^(male|female|masculine|feminine)$/i;

function error(node: SyntaxNode, message: string): VariantFault {
  return { severity: "error", offset: node.start, message };
}

function nameOfProperty(property: SyntaxNode): string | undefined {
  if (!property.key) return undefined;
  const key = child(property, "key");
  if (typeof key.value === "number") return String(key.value);
  return stringOf(key) ?? (property.computed ? undefined : nameOf(key));
}

function toMember(property: SyntaxNode, source: string): Member {
  const value = property.value ? child(property, "value") : property;
  return { property, key: nameOfProperty(property), readings: readingsOf(value, source) };
}

function isNull({ node }: Reading): boolean {
  return node.type === "NullLiteral" || (node.type === "Literal" && node.raw === "null");
}

function isText({ kind }: Reading): boolean {
  return kind !== "unknown";
}

/** As the `true` of a query that selects a column named "other". */
function isData({ node }: Reading): boolean {
  const isConstant = typeof node.value === "number" || typeof node.value === "boolean";
  return isConstant || node.type === "ObjectExpression" || node.type === "ArrayExpression";
}

function isOnTranslator({ callee }: Call): boolean {
  if (!callee.object) return false;
  const owner = child(callee, "object");
  const name = nameOf(owner.callee ? child(owner, "callee") : owner) ?? "";
  return TRANSLATORS.includes(name.replace(/^\$/, ""));
}

function hasDirective({ text }: Reading): boolean {
  const parsed = tryToParse(text);
  return !(parsed instanceof FormatError) && parsed.directives.length > 0;
}

/** How sure it is that an object without `other` was meant as variants; undefined if it was not. */
function severityWithoutOther(
  call: Call,
  kind: VariantKind,
  members: readonly Member[],
): VariantFault["severity"] | undefined {
  if (isOnTranslator(call)) return "error";
  const named = members.filter(({ key }) => key !== undefined);
  const readings = named.flatMap((member) => member.readings);
  if (!readings.every((reading) => isText(reading) || isNull(reading))) return undefined;
  const keys = named.map(({ key = "" }) => key);
  if (kind === "ordinal") return keys.some(isOrdinalCategory) ? "error" : undefined;
  const hasArguments = call.args.length > 2 && readings.some(hasDirective);
  const isProse = readings.some((reading) => isNull(reading) || reading.text.includes(" "));
  return hasArguments || (isProse && keys.some((key) => GENDER.test(key))) ? "warning" : undefined;
}

function memberProblem({ property, key, readings }: Member, kind: VariantKind): string | undefined {
  if (property.type === "SpreadElement") return "a spread hides its variants; write each one out";
  if (key === undefined) return "the key of a variant must be written out, as a name or a string";
  if (key === "" || key === "__proto__")
    return `the key ${quote(key)} always shows "other"; choose another`;
  if (kind === "ordinal" && !isOrdinalCategory(key)) {
    return `${quote(key)} is no ordinal category; they are ${ORDINAL_CATEGORIES.join(", ")}`;
  }
  if (key === "other" && readings.some(isNull)) return '"other" needs a text, and cannot be null';
  if (readings.every((reading) => reading.kind === "literal" || isNull(reading))) return undefined;
  return `the variant ${quote(key)} is no string literal; write it out, with %s for a variable`;
}

/** All variants get the same arguments. Each is reported once, against the first that it defies. */
function conflictsAmong(texts: readonly VariantText[]): VariantFault[] {
  const own = texts.filter(({ isBorrowed }) => !isBorrowed);
  return own.flatMap(({ key, reading }, index) => {
    for (const earlier of own.slice(0, index)) {
      const conflict = argumentConflict(reading.text, earlier.reading.text);
      if (!conflict) continue;
      const both = `the variants ${quote(key)} and ${quote(earlier.key)} get the same arguments`;
      return [error(reading.node, `${both}, but ${conflict}`)];
    }
    return [];
  });
}

function textsOf(members: ReadonlyMap<string, Member>, kind: VariantKind): VariantText[] {
  const others = members.get("other")?.readings ?? [];
  const keys: readonly string[] = kind === "ordinal" ? ORDINAL_CATEGORIES : [...members.keys()];
  return keys.flatMap((key) => {
    const { property, readings = [] } = members.get(key) ?? {};
    // At run time too, a variant that repeats `other` is the same as a `null` one.
    const isBorrowing = (reading: Reading): boolean =>
      isNull(reading) || (key !== "other" && others.every(({ text }) => text === reading.text));
    const own = readings.filter((reading) => !isBorrowing(reading));
    const borrowed = !property || readings.some(isBorrowing) ? others : [];
    return [
      ...own.map((reading) => ({ key, reading, isBorrowed: false, property })),
      ...borrowed.map((reading) => ({ key, reading, isBorrowed: true, property })),
    ];
  });
}

export function readVariants(call: Call, kind: VariantKind, source: string): Variants {
  const object = call.args[call.keyword.id];
  if (!object) return NO_VARIANTS;
  if (object.type !== "ObjectExpression") {
    const message = `the variants of ${kind} are not extracted; write them in the call, as an object`;
    const faults: VariantFault[] = [{ severity: "warning", offset: object.start, message }];
    return isOnTranslator(call) ? { texts: [], faults } : NO_VARIANTS;
  }
  const members = children(object, "properties").map((property) => toMember(property, source));
  const other = members.findLast(({ key }) => key === "other");
  if (other?.readings.every(isData) && !isOnTranslator(call)) return NO_VARIANTS;
  const faults = members.flatMap((member) => {
    const problem = memberProblem(member, kind);
    return problem ? [error(member.property, problem)] : [];
  });
  if (!other) {
    const severity = severityWithoutOther(call, kind, members);
    if (!severity) return NO_VARIANTS;
    const lack = error(
      object,
      `${kind} needs the variant "other", for all remaining cases; add it`,
    );
    const [first = lack] = faults;
    return { texts: [], faults: [{ ...first, severity }] };
  }
  if (faults.length > 0) return { texts: [], faults };
  // As in any object, the last of two equal keys counts.
  const texts = textsOf(new Map(members.map((member) => [member.key ?? "", member])), kind);
  return { texts, faults: conflictsAmong(texts) };
}

/** Whether it is a call of another library's function that has the name of one of these. */
export function isForeignCall(call: Call, source: string): boolean {
  const { variants } = call.keyword;
  return variants !== undefined && readVariants(call, variants, source) === NO_VARIANTS;
}

/** What translators are told of a variant; "" if there is nothing to tell. */
export function variantNote(kind: VariantKind, { key, isBorrowed }: VariantText): string {
  if (kind === "select") {
    if (!isBorrowed) return "";
    return `Leave this empty if your language says it as it does under "select: other".`;
  }
  if (key === "other") {
    return "An ordinal, such as 4th, for every number that has no other ordinal category\nin your language. Every language needs it.";
  }
  return [
    `An ordinal, for the numbers that CLDR calls "${key}" in your language.`,
    "Leave it empty if your language has no such ordinal category. See the rows",
    '"ordinal" in https://www.unicode.org/cldr/charts/latest/supplemental/language_plural_rules.html',
  ].join("\n");
}
