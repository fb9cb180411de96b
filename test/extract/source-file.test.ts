import { describe, expect, test } from "vitest";
import { parseKeywords } from "../../src/extract/keywords.js";
import { extract, found, notes } from "../support/extraction.js";

// The sources are code, in which a placeholder is written $#{x} to keep it apart from this file's.
const code = (text) => text.replaceAll("$#", "$");

test.each([
  [
    'export const Row = ({ id }) => <li className={`row $#{id}`} title={t("Details")}>{t("Open")}</li>;',
    ["Details", "Open"],
  ],
  ['<p>Don\'t {t("a")}</p>; t("b")', ["a", "b"]],
  ['const half = a! / 2; t("a"); const third = b / 3;', ["a"]],
  ['tr.t?.("x")', ["x"]],
  ['t(ok ? "a" : "b")', ["a", "b"]],
])("what xgettext loses is found: %s", (source, expected) => {
  expect(found(code(source))).toEqual(expected);
});

test.each([
  ['tn("a", "b", n); tp("c", "d"); tnp("e", "f", "g", n)', ["a|b", "c|d", "e|f|g"]],
  ['gettext("a"); ngettext("b", "c", n); N_("d")', ["a", "b|c", "d"]],
  ['pgettext("a", "b"); npgettext("c", "d", "e", n)', ["a|b", "c|d|e"]],
  ['td("%(day)d", date)', ["date fields|%(day)d"]],
  ['a.b.t("a"); a?.t("b"); a["t"]("c"); t!("d"); (0, a.t)("e")', ["a", "b", "c", "d", "e"]],
  ['rich(tr, { b: <b title={t("a")} /> }).t("b")', ["a", "b"]],
  ['class A { #t; m() { this.#t("a") } }', ["a"]],
  ['t("a %s", t("b"))', ["a %s", "b"]],
  ['import { N_ as mark } from "x"; mark("a"); other.mark("no")', ["a"]],
  [
    'function f() { say("a"); many("b", "c", 1) } const { t: say = String } = tr, many = tr.tn',
    ["a", "b|c"],
  ],
  ['t(`a\r\nb`); t("c" + \'d\' + `e`); t("\\u{1F600}\\t")', ["a\nb", "cde", "😀\t"]],
  ['t(("a") as const); t("b" satisfies string)', ["a", "b"]],
  ['t(a ? "x" : b ? "y" : label); t(label ?? "z")', ["x", "y", "z"]],
  ['t("Turn " + (on ? "off" : "on"))', ["Turn off", "Turn on"]],
  ['tn(dir ? "folder" : "file", dir ? "folders" : "files", n)', ["folder|folders", "file|files"]],
  ['tp(a ? "x" : "y", b ? "1" : "2")', ["x|1", "y|1", "x|2", "y|2"]],
  ['t(label); t(labels[0]); t(...args); t(); t(1); at("a"); t.x("b"); "t(\'c\')"', []],
  ['gettext("Up to 50%"); N_("50%")', ["Up to 50%", "50%"]],
  ['tnp(isFemale ? "female" : "male", "a", "b", n)', ["female|a|b", "male|a|b"]],
  ['html(tr, { b: (inner) => inner }).t("<b>a</b>")', ["<b>a</b>"]],
  ['t(label || ""); t(label ?? ""); t(ok ? "a" : "")', ["a"]],
  ['this.$t("a"); vm.$tn("b", "c", n); $gettext("d"); $$t("no")', ["a", "b|c", "d"]],
  ['t.call(null, "a"); tr.tn.apply(tr, ["b", "c", n]); t.bind(tr, "d")', ["a", "b|c", "d"]],
  ['t.call(null); t.apply(null, args); t.apply(null, [, "no"]); f.call(null, "no")', []],
  ['get(t)("a"); unref(t)("b"); t.value("c"); get(other)("no")', ["a", "b", "c"]],
  ['const a = tr.t.bind(tr), b = a; let c; c = b; function f(d = c) { d("x") }', ["x"]],
  [
    'function f() { const x = tr.t; x("a") } function g({ tn: x }) { x("b", "c", n) }',
    ["a", "b|c"],
  ],
  ['import { tn as x } from "y"; { const x = t; x("a", "no") } x("b", "c", n)', ["a", "b|c"]],
  ['{ const { tn: t } = tr; t("a", "b", n) } t("c", "no")', ["a|b", "c"]],
  ['const card = { template: `<p>$#{t("a")}</p>`, text: "t(\'no\')" }', ["a"]],
])("%s has the messages %j", (source, expected) => {
  expect(found(code(source))).toEqual(expected);
});

test.each([
  ["js", 'const a = <b>{t("a")}</b>;'],
  ["js", '#!/usr/bin/env node\nwith (tr) { var mode = 0644; } return t("a");'],
  ["js", 'import data from "./a.json" with { type: "json" }; await t("a");'],
  ["js", 'function f(x: ?string) { return t("a"); }'],
  ["js", '@sealed export class A { @bound accessor x = t("a"); }'],
  ["ts", 'const a = <string>t("a"), f = <T>(x: T) => x;'],
  ["ts", 'export @sealed class A { constructor(@Inject(B) private b = t("a")) {} }'],
  ["ts", '@Component({}) class A { constructor(@Inject(B) private b = t("a")) {} }'],
  ["ts", '@Title(t("a")) export default class {}'],
  ["ts", 'class A { m(@Label(t("a")) b = 1) {} }'],
  ["ts", 'import fs = require("fs"); enum A { B } namespace A { t("a") } export = A;'],
  ["ts", 'using file = open(t("a")); export type { Declared };'],
  ["ts", 'enum E { ["x"] = 1, [`y`], [ \'z\' ] = 3 } t("a")'],
  ["js", 'if (new.target) t("a")'],
])("%s is read: %s", (kind, source) => {
  expect(found(source, kind)).toEqual(["a"]);
});

test("a long sum is read", () => {
  expect(found(`t(${Array(1000).fill('"a"').join(" + ")})`)).toEqual(["a".repeat(1000)]);
});

test.each(
  [
    ["t(`Hi $#{name}`)", "warning", "can never be translated"],
    ['t("Hi " + name)', "warning", "can never be translated"],
    ["t(a + b)", "warning", "can never be translated"],
    ["t(dedent`a`)", "warning", "can never be translated"],
    ['tn("a", "b" + c, n)', "warning", "can never be translated"],
    [
      `t(${Array.from({ length: 40 }, (_, n) => `(c${n} ? "a" : "b")`).join("+")})`,
      "warning",
      "built",
    ],
    ['gettext("a".concat(b))', "warning", "built"],
    ['t("Hi {n}".replace("{n}", n).trim())', "warning", "built"],
    ['tn("a", plural, n)', "warning", "the plural of"],
    ['tn(singular, "b", n)', "warning", "the singular of"],
    ['tp(context, "a")', "warning", "the context of"],
    ['tp("a")', "warning", "argument 2, which is missing"],
    ["({ template: '<p>{{ $t(\"a\") }}</p>' })", "warning", "a template in a string"],
    ["({ 'template': `<p v-translate>$#{a}</p>` })", "warning", "a template in a string"],
    ["Card.template = '<p>' + '{{ t(`a`) }}'", "warning", "a template in a string"],
    ['t("")', "warning", "header"],
    ["t`a`", "warning", "no template tag"],
    ['t("100% done")', "warning", "write %%"],
    ['t("Up to 50%")', "error", "write %%"],
    ['tn("%s", "%1$s %s", n)', "error", "cannot be mixed"],
    ['td("%(houre)d", date)', "error", "names no date field"],
    ['td("%(month)d", date)', "error", "needs %s"],
    ['td("%d", date)', "error", "names no date field"],
    ['t("a\\0")', "error", "no catalog can hold"],
    ['t("\\ud800")', "error", "no catalog can hold"],
    ['t("Gr\ufffd\ufffde")', "error", "save the file as UTF-8"],
    [`t(${"(".repeat(50_000)}`, "error", "nested too deeply"],
    ['// TRANSLATORS: stale\nconst a = 1;\nt("a")', "warning", "goes with no message"],
  ].map(([source, severity, words]) => ({ source, severity, words })),
)("$source gets the $severity $words", ({ source, severity, words }) => {
  expect(extract(code(source)).problems).toMatchObject([
    { severity, message: expect.stringContaining(words) },
  ]);
});

test.each([
  ["js", 't("a");\r\nconst b = ;', 2, 11],
  ["ts", '@A class B { m(@C d) {} }\nt("a") t("b")', 2, 7],
  ["vue", '<template>\n<p>{{ t("a") }}</b></p></template>', 2, 16],
  ["vue", '<template><p/></template>\n<script>\nt("a"); const b = ;</script>', 3, 19],
  ["vue", '<template lang="pug">p {{ t("a") }}</template>', 1, 22],
  ["svelte", '<p>\n{t("a") +}</p>', 2, 10],
])("broken %s is an error with its place: %j", (kind, source, line, column) => {
  expect(extract(source, kind)).toMatchObject({
    messages: [],
    problems: [{ severity: "error", line, column }],
  });
});

describe("keywords", () => {
  test.each([
    [["_x:1,2c", "_nx:1,2,4c"], '_x("a", "c"); _nx("a", "b", n, "c"); t("no")', ["c|a", "c|a|b"]],
    [["_:1,1t", "_:1c,2,2t"], '_("a"); _("c", "b"); _("x", "y", "z")', ["a", "c|b"]],
    [["_", "_:1,2"], '_("a"); _("b", "c")', ["a", "b|c"]],
    [["$t"], 'this.$t("a")', ["a"]],
  ])("%j reads %s", (specs, source, expected) => {
    expect(found(source, "js", specs)).toEqual(expected);
  });

  test("a comment in a spec goes with each message", () => {
    const { messages } = extract('name("Ada")', "js", ['name:1,"A name, so keep it"']);
    expect(messages[0].notes).toEqual(["A name, so keep it"]);
  });

  test.each(["", "a.b", "_:", "_:0", "_:1c", "_:1,2,3", "_:1,1c", "_:1,2c,3c", "_:1g"])(
    "%j is refused",
    (spec) => {
      expect(() => parseKeywords([spec])).toThrow(SyntaxError);
    },
  );
});

describe("a comment for translators", () => {
  const x = "TRANSLATORS: x";

  test.each([
    [`// ${x}\nt("a"); t("b")`, { a: x, b: "" }],
    ['/* translators: x */ t("a")', { a: "translators: x" }],
    [`// Not this.\n// ${x}\n// y\n// eslint-disable-next-line\nt("a")`, { a: `${x}\ny` }],
    [`/**\r\n * ${x}\r\n * y\r\n */\r\nconst a = t("a")`, { a: `${x}\ny` }],
    [`<p>\n{/* ${x} */}\n<b>{t("a")}</b></p>`, { a: x }],
    [`<p\n// ${x}\ntitle={t("a")} />`, { a: x }],
    [`f(\n// ${x}\nsprintf(\nt("a"), t("b")))`, { a: x, b: "" }],
    [`t(\n// ${x}\n"a"\n); t("b")`, { a: x, b: "" }],
    [`t("a %s",\n// ${x}\nt("b"))`, { "a %s": "", b: x }],
    [`t("a"); // ${x}\nt("b")`, { a: x, b: "" }],
    [`// ${x}\nt(ok ? "a" : "b")`, { a: x, b: x }],
    [`t(ok ? "a" : /* ${x} */ "b")`, { a: "", b: x }],
    [`// ${x}\nt(label); t("a")`, { a: "" }],
    [`// FOR ${x}\n// y\nt("a")`, { a: `${x}\ny` }],
    ['/* Note to translators: x */ t("a")', { a: "translators: x" }],
    ['// This makes two translators: x and y.\nt("a")', { a: "" }],
    ['// Just a comment.\nt("a")', { a: "" }],
  ])("in %j goes with %j", (source, expected) => {
    expect(notes(source)).toEqual(expected);
  });

  test("lists the fields of a date", () => {
    expect(notes('td("%(day)d", now)')["%(day)d"]).toMatch(/%\(dayPeriod\)s.*%\(hour12\)d/s);
    expect(notes('td("%(localYear)d %(era)s", now)')["%(localYear)d %(era)s"]).toMatch(
      /%\(localMonth\)s.*%\(hour11\)d.*own calendar/s,
    );
  });
});

describe("Vue", () => {
  const component = `<script lang="ts">
export default { name: t("script" as string) };
</script>
<script setup lang="tsx">
// TRANSLATORS: in a script
const title = <b>{t("setup")}</b>;
</script>
<template>
  <!-- TRANSLATORS: in markup -->
  <p :title="t('bound')" title="t('static')" @click="a++; say(t('handler'))">
    t("text") {{ tn("%d file", "%d files", n as number) }}
  </p>
  <li v-for="(item, n) of [t('loop')]" :key="n" :class="{ a: t(&quot;entity&quot;) }" />
  <List #row="{ label = t('slot') }" :[t(\`name\`)]="a" :id />
  <p v-if="a">{{ t(ok ? "yes" : "no") }}</p>
  <p v-else v-pre>{{ t("raw") }}</p>
</template>
<style lang="scss">$a: 1;</style>`;

  test("has messages in scripts, interpolations and attributes", () => {
    expect(found(component, "vue").join(" ")).toBe(
      "script setup bound handler %d file|%d files loop entity slot name yes no",
    );
  });

  test.each([
    ['{{ $t("a") }} {{ $tn("b", "c", n) }} {{ $gettext("d") }}', ["a", "b|c", "d"]],
    ['<form @submit.prevent="" :title="$t(\'a\')" />', ["a"]],
    ['<p v-if="x">{{ t("a") }}</p><p v-else="">{{ }}{{}}</p><p :id=" " #b="" />', ["a"]],
    ["<p v-for=\"({ x = t('a') }, k, i) in [t('b')]\" />", ["a", "b"]],
    ['<p translate="no"><Translate :text="t(\'a\')" /></p>', ["a"]],
  ])("%s has the messages %j", (markup, expected) => {
    expect(found(`<template>${markup}</template>`, "vue")).toEqual(expected);
  });

  test("the message of $t is a format, as that of t is", () => {
    const { messages } = extract('<template>{{ $t("%s", a) }}</template>', "vue");
    expect(messages).toMatchObject([{ isFormat: true }]);
  });

  test.each(["<p v-translate>a</p>", '<p v-translate="{ n }">a</p>', "<translate>a</translate>"])(
    "%s gets a warning",
    (markup) => {
      expect(extract(`<template>\n${markup}</template>`, "vue").problems).toMatchObject([
        { severity: "warning", line: 2, column: 1, message: expect.stringContaining("$t(") },
      ]);
    },
  );

  test("has their comments and places", () => {
    expect(extract(component, "vue").messages.slice(1, 3)).toMatchObject([
      { notes: ["TRANSLATORS: in a script"], line: 6, column: 21 },
      { notes: ["TRANSLATORS: in markup"], line: 10, column: 16 },
    ]);
  });
});

describe("Svelte", () => {
  const component = `<script module>export const a = N_("module");</script>
<script lang="ts">
  // TRANSLATORS: in a script
  const title: string = tr?.t(\`script\`);
  const { t: say } = tr;
</script>
<!-- TRANSLATORS: in markup -->
<p title="a {t('attribute')}" onclick={() => say("handler")}>Don't t("text") {$t("store")}</p>
{#each [t("each")] as item}{tn("%d file", "%d files", n as number)}{:else}{t("else")}{/each}
{#snippet row()}{@html t(/* TRANSLATORS: inline */ "snippet")}{/snippet}
<style lang="scss">$a: 1; // Sass
</style>`;

  test("has messages in scripts, blocks and attributes", () => {
    expect(found(component, "svelte").join(" ")).toBe(
      "module script attribute handler store each %d file|%d files else snippet",
    );
  });

  test("has those of a store under another name", () => {
    const script = '<script>import { t as say } from "./i18n"; get(say)("a");</script>';
    expect(found(`${script}{$say("b")}`, "svelte")).toEqual(["a", "b"]);
  });

  test("has their comments", () => {
    expect(notes(component, "svelte")).toMatchObject({
      script: "TRANSLATORS: in a script",
      attribute: "TRANSLATORS: in markup",
      snippet: "TRANSLATORS: inline",
    });
  });
});

test("a Svelte style in Sass need not start its line, and one in a script is text", () => {
  const script = `<script>\nconst a = \`\n<style lang="x">\${t("in script")}</style>\`;</script>`;
  const component = `${script}<p>{t("x")}</p><style lang="scss">$a: 1px; p { margin: $a; }</style>`;
  expect(found(component, "svelte")).toEqual(["in script", "x"]);
});
