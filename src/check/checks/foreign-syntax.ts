// Syntax that we take, but that the language of an entry's flag refuses. It gets a warning, since
// the catalog may serve no program in that language.

import type { ParsedFormat } from "../../syntax/directive.js";
import type { Span } from "../../syntax/format-error.js";
import { scanDirective } from "../../syntax/scanner.js";
import { type Finding, warning } from "../diagnostic.js";
import type { Language, Subset } from "../expectations/format-flags.js";
import type { Standard } from "../expectations/source-formats.js";
import { textOf } from "../wording/phrases.js";

interface Refusal extends Span {
  /** As "the flag '". */
  readonly feature: string;
}

/** Percent signs that are more than a bare `%%`, as `%5%`. The parser lists them nowhere. */
function dressedPercentSigns({ format }: ParsedFormat, { grammar }: Language): Refusal[] {
  const found: Refusal[] = [];
  for (let start = format.indexOf("%"); start >= 0; ) {
    const { end, conversion } = scanDirective(format, start, grammar);
    if (conversion === "%" && format.slice(start, end) !== "%%") {
      found.push({ format, start, end, feature: "text between the signs of %%" });
    }
    start = format.indexOf("%", end);
  }
  return found;
}

function refusalsOf(parsed: ParsedFormat, language: Language, subset: Subset): Refusal[] {
  const { style } = parsed;
  const refusals = parsed.directives.flatMap(
    ({ format, start, end, flags, length, conversion }) => {
      const features = [...flags]
        .filter((flag) => !subset.flags.includes(flag))
        .map((flag) => `the flag ${flag}`);
      if (style && !subset.styles.includes(style)) features.push(`${style} arguments`);
      if (!subset.lengths.includes(length)) features.push(`the modifier ${length}`);
      if (!subset.conversions.includes(conversion)) features.push(`%${conversion}`);
      return features.map((feature) => ({ format, start, end, feature }));
    },
  );
  return [...refusals, ...dressedPercentSigns(parsed, language)];
}

/** Each feature is told once. One that the source has too is not the translator's fault. */
export function foreignSyntaxFaults(translation: ParsedFormat, standard: Standard): Finding[] {
  const { language, source } = standard;
  const { name, subset } = language;
  if (!subset) return [];
  const told = new Set(refusalsOf(source, language, subset).map(({ feature }) => feature));
  return refusalsOf(translation, language, subset).flatMap((refusal) => {
    if (told.has(refusal.feature)) return [];
    told.add(refusal.feature);
    const problem = `${name} refuses ${refusal.feature}, as in "${textOf(refusal)}"`;
    return warning(
      "foreign-syntax",
      `${problem}. Write the placeholders as the source does.`,
      refusal,
    );
  });
}
