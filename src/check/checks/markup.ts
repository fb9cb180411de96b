// HTML and Markdown links in a translation that differ from its source's. They are text to `t`, but
// a program may put that text into a page, so each gets a warning under any flag.

import { quote } from "../../syntax/quotation.js";
import { type Source, textsOf } from "../../translate/vetting/objection.js";
import { bracketObjection } from "../../translate/vetting/tag-usability.js";
import { type Finding, type Stretch, warning } from "../diagnostic.js";

/** The groups are the name and the attributes. What follows in a page may supply the `>`. */
const START_TAG = /<(?!\w+:\/\/)([a-z][\w:-]*)([\s/][^<>]*)?(>)?/gi;
/** The groups are the name and the value with its quotes. */
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*("[^"]*"?|'[^']*'?|\S*))?/g;
const MARKDOWN_TARGET = /\]\(((?:[^\s()]|\(\w+\)){1,2000})/g;
/** Unlike the "(s)" of "[file](s)": a placeholder, a path, an anchor or a scheme. */
const ADDRESS = /[%/#:]/;

/** They hold words, or say which language those are in. */
const TRANSLATED_ATTRIBUTE = /^(alt|title|placeholder|aria-label|lang|hreflang|dir)$/;
/** They run or load something. */
const ACTIVE_ELEMENT = /^(script|style|iframe|embed|img|svg)$/;
/** Of HTML's other elements, those that a sentence may have. */
const PROSE_ELEMENT = /^(a|b|br|code|div|em|font|h[1-6r]|i|li|p|small|span|strong|su[bp]|u|ul)$/;

/** One thing that markup says. */
interface Feature extends Stretch {
  readonly kind: "element" | "attribute" | "link";
  /** Alike for two spellings of the same thing. */
  readonly key: string;
  readonly written: string;
}

/** Quotes and a placeholder's position are free: a translation may well change them. */
function plainValue(value: string): string {
  return value.replace(/^["']|["']$/g, "").replace(/%\d+\$/g, "%");
}

function featuresOfTag(match: RegExpExecArray): Feature[] {
  const [written, name = "", attributes = "", close] = match;
  const element = name.toLowerCase();
  const tag = { written, start: match.index, end: match.index + written.length };
  const valued = [...attributes.matchAll(ATTRIBUTE)].filter(([, , value]) => value !== undefined);
  const features = valued.flatMap(([written, name = "", value = ""]): Feature[] => {
    const attribute = name.toLowerCase();
    if (TRANSLATED_ATTRIBUTE.test(attribute)) return [];
    const key = `${element} ${attribute}=${plainValue(value)}`;
    return [{ ...tag, kind: "attribute", key, written }];
  });
  // "a <b" and "<file name>" are no tags.
  const isBare = close !== undefined && /^[\s/]*$/.test(attributes);
  const isTag = isBare || valued.length > 0 || ACTIVE_ELEMENT.test(element);
  return isTag ? [{ ...tag, kind: "element", key: element }, ...features] : [];
}

function featuresOfLink({ 1: written = "", index }: RegExpExecArray): Feature[] {
  if (!ADDRESS.test(written)) return [];
  const start = index + "](".length;
  return [
    { kind: "link", key: `](${plainValue(written)}`, written, start, end: start + written.length },
  ];
}

function featuresOf(text: string): Feature[] {
  return [
    ...[...text.matchAll(START_TAG)].flatMap(featuresOfTag),
    ...[...text.matchAll(MARKDOWN_TARGET)].flatMap(featuresOfLink),
  ];
}

/** Where the source has text such as "<file>", a translation may have "<b>" for its own word. */
function isMarkup({ kind, key }: Feature, hasLookalikes: boolean): boolean {
  if (kind !== "element" || ACTIVE_ELEMENT.test(key)) return true;
  return PROSE_ELEMENT.test(key) && !hasLookalikes;
}

/** The first difference. One is enough to make a person compare the two. */
export function markupFault(text: string, message: Source): Finding | undefined {
  const sources = textsOf(message);
  if (![text, ...sources].some((one) => one.includes("<") || one.includes("]("))) return undefined;
  if (bracketObjection(text, message)) return undefined;
  const bySource = sources.map(featuresOf);
  const known = new Set(bySource.flat().map(({ key }) => key));
  const hasLookalikes = sources.some((one) => /<[^\s/]/.test(one) && !/<\/|\/>|<br>/i.test(one));
  const features = featuresOf(text);

  const added = features.find((one) => !known.has(one.key) && isMarkup(one, hasLookalikes));
  if (added) {
    const problem = `the ${added.kind} ${quote(added.written)} is not in the source`;
    return warning("changed-markup", `${problem}. Copy markup and addresses as they are.`, added);
  }
  // A form may follow either source, so it needs only what both have.
  const kept = new Set(features.map(({ key }) => key));
  const inLast = new Set(bySource.at(-1)?.map(({ key }) => key));
  const lost = bySource[0]?.find(
    ({ kind, key }) =>
      (kind === "link" || key.startsWith("a href=")) && inLast.has(key) && !kept.has(key),
  );
  if (!lost) return undefined;
  const problem = `the link to ${quote(lost.written)} is missing`;
  return warning("changed-markup", `${problem}. Put it where it belongs in the sentence.`);
}
