// Plays the programmer who moves an app over: each message of another library becomes a call of ours.
// It shares no code with `import`, which sees only the template that `extract` makes of these calls.

import { parse, TYPE } from "@formatjs/icu-messageformat-parser";

/** A piece of a sentence is text, or `{ name, isNumber }`. */
function icuPieces(elements, branch, counter?) {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal) return element.value;
    if (element.type === TYPE.pound) return { name: counter, isNumber: true };
    if (!element.options) return { name: element.value, isNumber: element.type === TYPE.number };
    const name = [...branch, "other"].find((one) => element.options[one]);
    return icuPieces(element.options[name].value, branch, element.value);
  });
}

const choicesIn = (elements) =>
  elements
    .filter(({ options }) => options)
    .flatMap((one) => [
      one,
      ...Object.values(one.options).flatMap(({ value }) => choicesIn(value)),
    ]);

/** Undefined for a message that one call cannot say: it has two counts, or a select. */
export function fromIcu(text: string) {
  const elements = parse(text, { ignoreTag: true });
  const choices = choicesIn(elements);
  const counters = new Set(choices.map(({ value }) => value));
  if (counters.size > 1 || choices.some(({ pluralType }) => pluralType !== "cardinal"))
    return undefined;
  const [counter] = counters;
  const other = icuPieces(elements, []);
  if (counter === undefined) return { other };
  const hasZero = choices.some(({ options }) => options["=0"]);
  const zero = hasZero ? icuPieces(elements, ["=0"]) : undefined;
  return { counter, other, one: icuPieces(elements, ["=1", "one"]), zero };
}

const i18nextPieces = (text) =>
  text
    ?.split(/\{\{-?(.+?)\}\}/)
    .map((part, index) => (index % 2 === 0 ? part : { name: part.split(",")[0].trim() }));

export function fromI18next(key: string, texts: Record<string, string>) {
  const [bare, zero, one, other] = ["", "_zero", "_one", "_other"].map((suffix) =>
    i18nextPieces(texts[key + suffix]),
  );
  return other ? { counter: "count", other, one: one ?? bare ?? other, zero } : { other: bare };
}

const namesIn = (pieces = []) => pieces.flatMap(({ name }) => name ?? []);

/** Numbered tags get names, as the guide asks. */
export const nameTags = (text: string) => text.replace(/<(\/?)(\d+)(?: ?(\/))?>/g, "<$1tag$2$3>");

/** The call for a message: its source code, and a way to make it with values by name. */
export function toCall({ counter, other, one, zero }, context?: string) {
  // Lingui numbers one expression anew in each branch, as {1} in the singular and {2} in the plural.
  const [inOne, inOther] = [namesIn(one), namesIn(other)];
  const twinOf = (name) =>
    inOther.includes(name) || inOne.length !== inOther.length
      ? name
      : (inOther[inOne.indexOf(name)] ?? name);
  const names = [...new Set([...inOther, ...inOne.map(twinOf), ...namesIn(zero)])];
  const toFormat = (pieces) => {
    const positions = namesIn(pieces).map((name) => names.indexOf(twinOf(name)) + 1);
    const isInOrder = positions.every((position, index) => position === index + 1);
    const parts = pieces.map((piece) => {
      if (typeof piece === "string") return piece.replaceAll("%", "%%");
      const position = isInOrder ? "" : `${names.indexOf(twinOf(piece.name)) + 1}$`;
      return `%${position}${piece.name === counter ? "'d" : "s"}`;
    });
    return nameTags(parts.join(""));
  };
  const [prefix, suffix] = context === undefined ? [[], ""] : [[context], "p"];
  const plain = (pieces) => ({ name: `t${suffix}`, texts: [...prefix, toFormat(pieces)] });
  const main = one
    ? { name: `tn${suffix}`, texts: [...prefix, toFormat(one), toFormat(other)] }
    : plain(other);
  const calls = zero ? [main, plain(zero)] : [main];
  const valueFor = (name, n) => (name === counter ? n : `⟦${twinOf(name)}⟧`);
  return {
    ids: calls.map(({ texts }) => texts[prefix.length]),
    code: calls
      .map(({ name, texts }) => `${name}(${texts.map((text) => JSON.stringify(text))}, 0);`)
      .join("\n"),
    isCounted: counter !== undefined,
    values: (n) =>
      Object.fromEntries(
        [...names, ...inOne, ...(counter ? [counter] : [])].map((name) => [
          name,
          valueFor(name, n),
        ]),
      ),
    make: (translator, n) => {
      const { name, texts } = n === 0 && zero ? calls[1] : main;
      const count = name.startsWith("tn") ? [n] : [];
      return translator[name](...texts, ...count, ...names.map((own) => valueFor(own, n)));
    },
  };
}
