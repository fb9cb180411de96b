// Ways of mistyping a directive that have a name and an evident correction.

import type { ParsedFormat } from "../../syntax/directive.js";
import type { DiagnosticCode } from "../diagnostic.js";
import { runsIntoWord } from "../expectations/prose.js";

export interface Slip {
  readonly code: DiagnosticCode;
  /**
   * Global. A match that `correct` leaves as it is does not count, so a pattern may match sound
   * text just to step over it. Its groups are then undefined.
   */
  readonly pattern: RegExp;
  readonly correct: (match: RegExpExecArray, source: ParsedFormat) => string;
  readonly problem: string;
  /** Whether the slip can leave a valid format, which then only prints the wrong thing. */
  readonly silent?: true;
}

// The parts of the patterns. Each repetition is bounded, so that a search takes linear time.
/** As `(count)`. */
const NAME = String.raw`\(\w{1,80}\)`;
/** As `1$`. */
const POSITION = String.raw`\d{1,4}\$`;
/** A flag, or part of a position, a width or a precision. */
const INNER = String.raw`[-+#'I.*$\d]`;
const INVISIBLE = String.raw`\p{Cf}`;
const LATIN = String.raw`\p{Script=Latin}`;
/** No word goes on here, not even after an apostrophe. */
const WORD_END = `(?!['’]?${LATIN})`;

/** A `%%` is matched too, so that no search starts in the middle of one. */
function anyOf(...alternatives: string[]): RegExp {
  return RegExp([...alternatives, "%%"].join("|"), "gu");
}

/** A letter that the source's directives lack is more likely a word than a mistyped conversion. */
function hasConversion({ directives }: ParsedFormat, letter: string): boolean {
  return directives.some(({ conversion }) => conversion === letter);
}

/** "%‹mark›s" → "%s", where the mark is one of direction, or a joiner. */
function invisibleMark(): Slip {
  const anyName = String.raw`\([^()]{1,80}\)`;
  const inner = `(?:${anyName}|${INNER}|${INVISIBLE}){0,40}`;
  const length = `(?:[hlL]${INVISIBLE}{0,4}){0,2}`;
  return {
    code: "invisible-mark",
    pattern: anyOf(`%${inner}${length}[a-zA-Z]`),
    correct: ([written]) => written.replace(/\p{Cf}/gu, ""),
    problem:
      "has an invisible character in it, such as a direction mark. Put that before or after the placeholder.",
  };
}

/** "％１＄ｓ" → "%1$s" */
function fullWidthSign(): Slip {
  const percent = "[%％﹪٪]";
  const name = String.raw`[(（]\w{1,80}[)）]`;
  const inner = `(?:${name}|${INNER}|[＄．０-９]){0,20}`;
  const letter = "[a-zA-Zａ-ｚＡ-Ｚ]";
  return {
    code: "full-width-sign",
    pattern: anyOf(percent + inner + letter),
    // Normalising gives the ASCII twin of all but the Arabic percent sign.
    correct: ([written]) => written.normalize("NFKC").replace("٪", "%"),
    problem:
      "has a full-width or look-alike sign, such as ％ for %. Type the placeholder with plain Latin characters.",
  };
}

/** "%%d" and "%%d%" → "%%%d", in a language that writes "%50". */
function percentBeforeNumber(): Slip {
  const afterPercent = String.raw`(?:${POSITION}|${NAME})?[.\d']{0,6}l{0,2}[diufgs]`;
  const endsThere = "(?![a-z*0-9])";
  const strayPercent = String.raw`%(?![%\w(])`;
  return {
    code: "percent-before-number",
    pattern: anyOf(`%%(${afterPercent})${endsThere}(?:${strayPercent})?`),
    correct: ([written, rest]) => (rest ? `%%%${rest}` : written),
    problem:
      "prints a percent sign and a letter, not the number. It takes three signs: %% for the percent sign, then the placeholder.",
  };
}

/** "s%" → "%s"; "1$s%" and "s$1%" → "%1$s" */
function reversedDirective(): Slip {
  const sound = `%(?:${NAME})?${INNER}{0,20}[%a-zA-Z]{1,3}`;
  const wordStart = `(?<!${LATIN}['’]?)`;
  const leadingPosition = String.raw`(?:(\d{1,2})\$)?`;
  const conversion = "(l{0,2}[a-zA-Z])";
  const trailingPosition = String.raw`(?:\$(\d{1,2}))?`;
  const lonePercent = "%(?!%)";
  return {
    code: "reversed-directive",
    pattern: anyOf(
      sound,
      wordStart + leadingPosition + conversion + trailingPosition + lonePercent,
    ),
    correct: ([written, positionBefore, letters, positionAfter], source) => {
      const position = positionAfter ?? positionBefore;
      if (!letters || !hasConversion(source, letters.slice(-1))) return written;
      return position ? `%${position}$${letters}` : `%${letters}`;
    },
    problem: "is back to front. The % comes first, in right-to-left text too.",
  };
}

/** "% 1$s", "%1 $s" and "%1$ s" → "%1$s"; "% s" → "%s" */
function spaceInDirective(): Slip {
  const reference = String.raw`%\s?(?:\d{1,2}\s?\$|${NAME})`;
  const amountsWithSpace = String.raw`[.\d]{0,6}\s[I'.\d]{0,6}`;
  // The letter is captured, since after a space it may be a word of its own.
  const spacedRest = `${amountsWithSpace}[hlzj]{0,2}([a-zA-Z])${WORD_END}`;
  // After a digit, the % is more likely a percent sign.
  const spacedString = String.raw`(?<!\d)%\ss${WORD_END}`;
  return {
    code: "space-in-directive",
    pattern: anyOf(`${reference}(?:[a-zA-Z]|${spacedRest})`, spacedString),
    correct: ([written, loneLetter], source) => {
      const isWord = loneLetter && !hasConversion(source, loneLetter);
      return isWord ? written : written.replace(/\s/g, "");
    },
    problem: "has a space in it. Remove the space.",
    silent: true,
  };
}

/** Completes "%(n)" or "%1$" with the rest of the source's directive for that argument. */
function completeDirective(match: RegExpExecArray, { directives }: ParsedFormat): string {
  const [written, reference] = match;
  if (!reference) return written;
  const isName = reference.startsWith("(");
  const argument = isName ? reference.slice(1, -1) : Number.parseInt(reference, 10);
  const model = directives.find((directive) => directive.argument === argument);
  if (!model || model.has.space) return written;
  // Where the source runs on into a word, as "%(n)sB" does, "%(n) sB" has its letter.
  const next = match.index + written.length;
  if (runsIntoWord(model) && match.input.startsWith(` ${model.conversion}`, next)) return written;
  const spelled = model.format.slice(model.start, model.end);
  return spelled.startsWith(written) ? spelled : written + spelled.slice("%".length);
}

/** "%(count) files" → "%(count)d files" */
function missingLetter(): Slip {
  const noLetterFollows = `(?!${INNER}{0,20}[a-zA-Z0-9])`;
  return {
    code: "missing-letter",
    pattern: anyOf(`%(${NAME}|${POSITION})${noLetterFollows}`),
    correct: completeDirective,
    problem: "lacks its last letter, so it takes in the text after it. Copy it from the source.",
    silent: true,
  };
}

/** "%1s" and "%$1s" → "%1$s" */
function missingDollar(): Slip {
  return {
    code: "missing-dollar",
    pattern: anyOf(String.raw`%\$?([1-9])([a-zA-Z]{1,3})`),
    correct: ([written, position, letters]) => (position ? `%${position}$${letters}` : written),
    problem: "does not name an argument: that takes a $ after the number, as in %1$s.",
    silent: true,
  };
}

let slips: readonly Slip[] | undefined;

/** In the order in which they are corrected. */
export function allSlips(): readonly Slip[] {
  slips ??= [
    invisibleMark(),
    fullWidthSign(),
    percentBeforeNumber(),
    reversedDirective(),
    spaceInDirective(),
    missingLetter(),
    missingDollar(),
  ];
  return slips;
}

/** The first place where `text` has the slip. */
export function findSlip(
  slip: Slip,
  text: string,
  source: ParsedFormat,
): RegExpExecArray | undefined {
  for (const match of text.matchAll(slip.pattern)) {
    if (slip.correct(match, source) !== match[0]) return match;
  }
  return undefined;
}

export function correctSlip(slip: Slip, text: string, source: ParsedFormat): string {
  let corrected = "";
  let done = 0;
  for (const match of text.matchAll(slip.pattern)) {
    corrected += text.slice(done, match.index) + slip.correct(match, source);
    done = match.index + match[0].length;
  }
  return corrected + text.slice(done);
}
