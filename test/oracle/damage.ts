// The ways in which translators break a format, applied to real messages.

import { createRandom } from "../support/random.js";
import { SEED } from "./programs.js";

export const random = createRandom(SEED);

const DIRECTIVE = /%(?:\d+\$|\(\w+\))?[-+ #0'.*\d]*[hlLqjzt]*[a-zA-Z%]/g;

function changeDirective(text, change) {
  const target = random.below(text.match(DIRECTIVE)?.length ?? 0);
  let index = 0;
  return text.replace(DIRECTIVE, (directive) =>
    index++ === target ? change(directive) : directive,
  );
}

function insert(text, piece) {
  const characters = [...text];
  characters.splice(random.below(characters.length + 1), 0, piece);
  return characters.join("");
}

const DAMAGE = [
  (text) => changeDirective(text, () => ""),
  (text) => changeDirective(text, (d) => `${d} ${d}`),
  (text) => changeDirective(text, (d) => d.slice(0, -1) + random.pick("sdiuxofgecpnmSCy%")),
  (text) =>
    changeDirective(text, (d) =>
      d.replace(/[hlLqjzt]*(.)$/, `${random.pick(["", "h", "hh", "l", "ll", "L", "z", "j"])}$1`),
    ),
  (text) =>
    changeDirective(
      text,
      (d) =>
        `%${random.pick(["1$", "2$", "0$", "-", "'", "I", " ", "5", "*", ".*", "%", "\u200f"])}${d.slice(1)}`,
    ),
  (text) =>
    changeDirective(text, (d) => random.pick([d.replace("%", "％"), [...d].reverse().join("")])),
  (text) => {
    const directives = text.match(DIRECTIVE) ?? [];
    return text.replace(DIRECTIVE, () => directives.pop());
  },
  (text) => {
    let position = random.below(4) ? 0 : 1;
    return text.replace(DIRECTIVE, (d) => (d === "%%" ? d : `%${++position}$${d.slice(1)}`));
  },
  (text) => changeDirective(text, (d) => d.slice(0, -1)),
  (text) => changeDirective(text, (d) => `${d.slice(0, -1)} ${d.at(-1)}`),
  (text) => text.replace("%%", "%"),
  (text) => `${text} ${random.pick(["100%", "5 %", "10%ig"])}`,
  (text) => insert(text, random.pick(["%", "%%", "%s", "%d", "$"])),
  (text) => random.pick([`\n${text}`, `${text}\n`, text.trim(), ""]),
];

export const damage = (text) => random.pick(DAMAGE)(text);

/** Gives each argument a name, as Python programs do. */
export function withNames(text) {
  let position = 0;
  return text.replace(DIRECTIVE, (directive) => {
    if (directive.endsWith("%") || directive.includes("(")) return directive;
    const [, written = ++position, rest] = /^%(?:(\d+)\$)?(.*)/.exec(directive);
    return `%(arg${written})${rest}`;
  });
}
