import * as markup from "@astrojs/compiler/sync";
import * as tree from "@astrojs/compiler-rs";
import { describe, expect, test } from "vitest";
import { DEFAULT_SPECS, parseKeywords } from "../../../src/extract/keywords.js";
import { extractSource } from "../../../src/extract/source-file.js";
import { extract } from "../../support/extraction.js";

// Each message is named for the line that it is on. Wide characters come early, so that an offset
// in bytes would show.
const PAGE = `---
import Card from "../components/card.astro"; // ${"שלום 😀 ".repeat(20)}
interface Props { count: number }
const { t: say, tn, select } = Astro.locals.translator;
// TRANSLATORS: in the front matter
const title = say("line 6");
if (!title) return Astro.redirect("/");
---
<!-- TRANSLATORS: in HTML -->
<h1 title={t("line 10")} {title} class="t('text')">t("text") isn't code</h1>
<Card
  label=\`\${t("line 12")}!\`
  {...{ hint: t("line 13") }}
  icon={t("line 14 &amp; more" as string)}
  set:text={
    // TRANSLATORS: in an attribute
    t("line 17")
  }
/>
{items.map((item) => (
  <li>{item.name}</li>
  <li aria-label={t("line 22")}>
    {/* TRANSLATORS: in an expression */}
    {tn("line 24", "lines", item.count)}
  </li>
))}
{isOpen ? <>{t("line 27")}</> : t("line 27, too")}
<table>{rows.map(() => <tr><td>{t("line 28")}</td></tr>)}</table>
<select>{isOpen && <option>{t("line 29")}</option>}</select>
<p>{select(gender, { other: "line 30" })}</p>
<textarea>{t("line 31")}</textarea><title>{t("line 31, too")}</title>
<script>
  /* TRANSLATORS: in a script */
  const text: string = t("line 34");
</script>
<script is:inline>alert(t("line 36"))</script>
<script type="module" define:vars={{ text: t("line 37") }}>t("line 37, too")</script>
<script type="application/ld+json">{ "name": "t('data')" }</script>
<style>h1::after { content: "t('style')" }</style>
<pre is:raw>{t("raw")}</pre>
{() => {
  const label = t(\`line 42
and 43\`);
  return <b>{label}</b>;
}}
`;

describe.each([
  ["7", { tree }],
  ["6", { markup }],
])("by the compiler of Astro %s", (_, compiler) => {
  const read = (source) =>
    extractSource(source, "astro", parseKeywords(DEFAULT_SPECS), { astro: () => compiler });

  test.each(["\n", "\r\n"])("each message is found on its line, which ends in %j", (lineEnd) => {
    const { messages, problems } = read(PAGE.replaceAll("\n", lineEnd));
    expect(problems).toEqual([]);
    expect(messages.map(({ id }) => id.replace("line ", ""))).toEqual(
      "6|10|12|13|14 &amp; more|17|22|24|27|27, too|28|29|30|31|31, too|34|36|37|37, too|42\nand 43".split(
        "|",
      ),
    );
    const lines = PAGE.split("\n");
    for (const { id, line, column } of messages) {
      expect(line).toBe(Number(/\d+/.exec(id)));
      expect(lines[line - 1].slice(column)).toMatch(RegExp(`^${id.split("\n")[0]}`));
    }
  });

  test("comments go with their messages", () => {
    const noted = read(PAGE).messages.filter(({ notes }) => /^TRANSLATORS/.test(notes[0]));
    expect(noted.map(({ id, notes }) => `${id}${notes[0].slice("TRANSLATORS".length)}`)).toEqual([
      "line 6: in the front matter",
      "line 10: in HTML",
      "line 17: in an attribute",
      "line 24: in an expression",
      "line 34: in a script",
    ]);
  });

  test("a file may have no front matter", () => {
    expect(read('<h1>{t("Green tea")}</h1>').messages).toMatchObject([{ id: "Green tea" }]);
  });

  test.each([
    [`---\n// ${"é".repeat(40)}\nt("a") +;\n\n\n---\n<p></p>`, 3],
    ['<p>é</p>\n<p>{t("a") +}</p>', 2],
  ])("bad syntax is an error on its line: %j", (source, line) => {
    expect(read(source)).toMatchObject({ messages: [], problems: [{ severity: "error", line }] });
  });
});

test("what the earlier compiler refuses in markup is an error on its line", () => {
  const source = '<p>é</p>\n\n< slot="a">{t("a")}</>';
  const keywords = parseKeywords(DEFAULT_SPECS);
  const { problems } = extractSource(source, "astro", keywords, { astro: () => ({ markup }) });
  expect(problems).toMatchObject([{ severity: "error", line: 3 }]);
});

test("with no compiler, the error says what to install", () => {
  const [{ severity, message }] = extract('<h1>{t("Green tea")}</h1>', "astro").problems;
  expect([severity, message]).toEqual(["error", expect.stringMatching(/npm install .* astro$/)]);
});
