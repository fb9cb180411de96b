// Reads the manual. docs/maintaining/testing.md says what each kind of block means.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./scratch.js";

/** The pages that the package ships. */
export const MANUAL = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).flatMap((name) =>
    name.endsWith(".md") ? `docs/${name}` : [],
  ),
];

export const PAGES = [...MANUAL, "CONTRIBUTING.md"];

export const textOf = (page: string, root = ROOT) => readFileSync(join(root, page), "utf8");

const BLOCK = /(?:^`(?<path>[^`\n]+)`:\n\n)?^```(?<language>\w+)\n(?<code>.*?)^```/gms;

/** The fenced blocks of a text. One has a `path` if it follows a line such as "`src/main.js`:". */
export const blocksIn = (text: string) => [...text.matchAll(BLOCK)].map(({ groups }) => groups);

/** The fenced code blocks of one language. */
export function blocksOf(page: string, language: string) {
  return blocksIn(textOf(page)).flatMap((block) => (block.language === language ? block.code : []));
}

/** What stands between a heading and the next of any level. */
export function sectionOf(page: string, heading: string) {
  const sections = textOf(page).split(/^#+ /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page} has no heading "${heading}"`);
  return section;
}

/** The commands of a `console` block, each with the output that it states. */
export function sessionOf(code: string) {
  const turns = code.matchAll(/^\$ (?<command>.*)\n(?<output>(?:[^$].*\n)*)/gm);
  return [...turns].map(({ groups }) => groups);
}

/** A `js` block as a module, in which `; // → value` and `; // throws message` are assertions. */
export function withAssertions(code: string) {
  const body = code
    .replace(
      /^(.+); \/\/ → (.+)$/gm,
      (_, actual, expected) => `assert.deepEqual(${actual}, ${expected});`,
    )
    .replace(
      /^(.+); \/\/ throws (.+)$/gm,
      (_, call, message) => `assert.throws(() => ${call}, ${JSON.stringify({ message })});`,
    );
  if (!body.includes("assert.") || body.includes("→"))
    throw new Error(`this example has a result that is not asserted, or none:\n${code}`);
  return `import assert from "node:assert/strict";\n${body}`;
}

/** Whether a page's `js` blocks take a `localizer` as given, which is then built from the page. */
export const presumesLocalizer = (page: string) =>
  /use\s+the\s+`localizer`\s+of/.test(textOf(page));

const proseOf = (page: string, root: string) => textOf(page, root).replace(BLOCK, "");

/** As GitHub makes them of headings. */
function anchorsOf(page: string, root: string) {
  return [...proseOf(page, root).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

/** A page's links within `root`, by their paths from there. */
export function linksOf(page: string, root = ROOT) {
  const prose = proseOf(page, root).replace(/`[^`]+`/g, "");
  return [...prose.matchAll(/\]\((?!https?:)([^#)]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

export function brokenLinksOf(page: string, root = ROOT) {
  return linksOf(page, root).filter(
    ({ target, anchor }) =>
      !existsSync(join(root, target)) || (anchor && !anchorsOf(target, root).includes(anchor)),
  );
}
