// What rich text has against a translation that is usable as text, for the run time and the checker.
// A page bundles this, so it imports no printer and no planner. Nothing here throws.

import { quote } from "../../syntax/quotation.js";
import { findTags, misnestedTag, pairsIn, type Tag, unknownTag } from "../../syntax/tags.js";
import { excessObjection, type Objection, objection, type Source, textsOf } from "./objection.js";

/** No real translation comes near this. It bounds the time and the depth of one call. */
const MOST_EXTRA_ANGLE_BRACKETS = 200;

/** Whether a translation has too many < signs for its tags even to be looked for. */
export function bracketObjection(translation: string, source: Source): Objection | undefined {
  return excessObjection("<", MOST_EXTRA_ANGLE_BRACKETS, translation, source);
}

/** The opening tag of a pair that the source lacks. `<lnik>…</lnik>` is never meant as text. */
export function addedPair(translation: string, source: Source): Tag | undefined {
  const known = pairsIn(textsOf(source).join("\n"));
  return [...pairsIn(translation).values()].find(({ name }) => !known.has(name));
}

/** Only tags whose name `counts` are tags, but an added pair is refused under any name. */
export function tagObjection(
  translation: string,
  source: Source,
  counts: (name: string) => boolean,
): Objection | undefined {
  const tooMany = bracketObjection(translation, source);
  if (tooMany) return tooMany;
  const tags = findTags(translation, counts);
  const known = findTags(textsOf(source).join("\n"), counts);
  const unknown = unknownTag(tags, known) ?? addedPair(translation, source);
  const faulty = unknown ?? misnestedTag(tags);
  if (!faulty) return undefined;
  const written = quote(translation.slice(faulty.start, faulty.end));
  const problem = unknown ? "is not in the source" : "is not properly paired";
  return objection("tag", `the tag ${written} ${problem}`, faulty);
}
