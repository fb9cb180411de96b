// Where a line may break, and how wide text is. These are the rules of Unicode's line breaking
// (UAX #14) that GNU gettext follows, for common characters; the rarest count as letters. A wrong
// guess changes only how a file looks.

type BreakClass =
  | "letter"
  | "digit"
  | "ideograph"
  | "space"
  | "zero-width-space"
  | "mark"
  | "glue"
  | "opening"
  | "wide-opening"
  | "closing"
  | "parenthesis"
  | "quote"
  | "exclamation"
  | "infix"
  | "slash"
  | "hyphen"
  | "break-after"
  | "nonstarter"
  | "ellipsis"
  | "dash"
  | "prefix"
  | "postfix";

/** The first that matches counts. */
const CLASSES: readonly { readonly name: BreakClass; readonly members: RegExp }[] = [
  { name: "space", members: / / },
  { name: "zero-width-space", members: /\u200b/ },
  { name: "glue", members: /[\xa0\u2007\u2011\u202f\u2060\ufeff\u0f0c]/ },
  { name: "break-after", members: /[|\xad\u2000-\u200a\u2010\u2012\u2013\u3000।॥་։។៕။၊፡]/ },
  { name: "mark", members: /[\p{M}\p{Cf}\p{Cc}]/u },
  { name: "quote", members: /["'\p{Pi}\p{Pf}]/u },
  { name: "wide-opening", members: /[〈《「『【〔〖（［｛｢]/ },
  { name: "opening", members: /[\p{Ps}¡¿]/u },
  { name: "parenthesis", members: /[)\]]/ },
  { name: "closing", members: /[\p{Pe}、。，．｡､]/u },
  { name: "exclamation", members: /[!?؛؟۔！？།]/ },
  { name: "infix", members: /[,.:;،]/ },
  { name: "slash", members: /\// },
  { name: "hyphen", members: /-/ },
  { name: "nonstarter", members: /[：；・々ー〜ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/ },
  { name: "ellipsis", members: /[‥…]/ },
  { name: "dash", members: /—/ },
  { name: "postfix", members: /[%¢°‰′″٪％]/ },
  { name: "prefix", members: /[\p{Sc}+\\±№−]/u },
  { name: "digit", members: /(?![０-９])\p{Nd}/u },
  {
    name: "ideograph",
    members:
      /[\u2e80-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3ffff}]/u,
  },
];

const NEVER_FIRST: readonly BreakClass[] = [
  "closing",
  "parenthesis",
  "exclamation",
  "infix",
  "slash",
];
const CLINGS_BACKWARD: readonly BreakClass[] = [
  "quote",
  "hyphen",
  "break-after",
  "nonstarter",
  "ellipsis",
];

/** What stays on the line with each class, if no space is between them. */
const HOLDS: Partial<Record<BreakClass, readonly BreakClass[]>> = {
  letter: ["letter", "digit", "opening", "prefix", "postfix"],
  digit: ["letter", "digit", "opening", "prefix", "postfix"],
  ideograph: ["postfix"],
  prefix: ["letter", "digit", "ideograph", "opening", "wide-opening"],
  postfix: ["letter", "digit", "opening", "wide-opening"],
  closing: ["prefix", "postfix"],
  parenthesis: ["letter", "digit", "prefix", "postfix"],
  infix: ["digit"],
  slash: ["digit"],
  hyphen: ["digit"],
};

const knownClasses = /* @__PURE__ */ new Map<string, BreakClass>();

function classOf(character: string): BreakClass {
  let name = knownClasses.get(character);
  if (!name) {
    name = CLASSES.find(({ members }) => members.test(character))?.name ?? "letter";
    knownClasses.set(character, name);
  }
  return name;
}

function isOpening(name: BreakClass): boolean {
  return name === "opening" || name === "wide-opening";
}

function mayBreak(before: BreakClass, after: BreakClass, isSpaced: boolean): boolean {
  if (before === "zero-width-space") return true;
  if (after === "zero-width-space" || NEVER_FIRST.includes(after) || isOpening(before))
    return false;
  if (before === "quote" && isOpening(after)) return false;
  if (before === "closing" && after === "nonstarter") return false;
  if (before === "dash" && after === "dash") return false;
  if (isSpaced) return true;
  if (after === "glue") return before === "hyphen" || before === "break-after";
  if (before === "glue" || before === "quote" || CLINGS_BACKWARD.includes(after)) return false;
  return !HOLDS[before]?.includes(after);
}

/** The offsets before which a line may break, in order. */
export function breakOffsets(text: string): number[] {
  const offsets: number[] = [];
  let before: BreakClass | undefined;
  let isSpaced = false;
  let offset = 0;
  for (const character of text) {
    const name = classOf(character);
    if (name === "space") isSpaced = true;
    else if (name !== "mark" || isSpaced) {
      const after = name === "mark" ? "letter" : name;
      if (before && mayBreak(before, after, isSpaced)) offsets.push(offset);
      before = after;
      isSpaced = false;
    }
    offset += character.length;
  }
  return offsets;
}

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3ffff}]/u;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;

/** In the columns of a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!INVISIBLE.test(character)) width += WIDE.test(character) ? 2 : 1;
  }
  return width;
}
