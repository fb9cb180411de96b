// The published entry, compiled for a server. test/frameworks has it in a browser.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { compile } from "svelte/compiler";
import { expect, test, vi } from "vitest";
import { createLocalizer, createSwitch, parseCatalog } from "../../src/gettext.js";
import { ROOT, scratchFolder } from "../support/scratch.js";

// Model-written.
const de = parseCatalog(`msgid "Tea"\nmsgstr "Tee"\n
msgid "<b>%s</b>, see the <link>terms</link>."\nmsgstr "<link>Lies <b>das</b></link>, %s."\n
msgid "See the <link>terms</link>."\nmsgstr "Lies die <link>AGB."`);
const onError = vi.fn();
const localizer = createLocalizer({ catalogs: { de }, onError });
const german = await localizer.translator("de");

const { folder, write } = scratchFolder();
write(
  "layout.svelte",
  `<script>
    import { Rich, setTranslator } from "intl-printf/svelte";
    import Page from "./page.svelte";
    const { source, message } = $props();
    // svelte-ignore state_referenced_locally
    const { t } = setTranslator(source);
  </script>
  {#snippet user()}<i>Ada</i>{/snippet}
  {#if message}
    (<Rich message={typeof message === "function" ? (given) => message(given, user) : message}>
      {#snippet link(children)}<a href="/">{@render children()}</a>{/snippet}
      {#snippet b(children)}<b>{@render children()}</b>{/snippet}
      {#snippet br()}<br>{/snippet}
    </Rich>)
  {:else}{t("Tea")}|<Page />{/if}`,
);
write(
  "page.svelte",
  `<script>import { getTranslator } from "intl-printf/svelte";</script>{getTranslator().t("Tea")}`,
);
const entry = `export { render } from "svelte/server";
  export * as binding from "intl-printf/svelte";
  export { default as Layout } from "./layout.svelte";
  export { default as Page } from "./page.svelte";`;

const warnings = [];
function compiled({ path }) {
  const result = compile(readFileSync(path, "utf8"), { generate: "server", filename: path });
  warnings.push(...result.warnings);
  return { contents: result.js.code };
}
await build({
  entryPoints: [write("entry.js", entry)],
  outfile: join(folder, "server.cjs"),
  bundle: true,
  platform: "node",
  nodePaths: [join(ROOT, "node_modules")],
  alias: { "intl-printf/svelte": join(ROOT, "dist/svelte.js") },
  plugins: [{ name: "svelte", setup: ({ onLoad }) => onLoad({ filter: /\.svelte$/ }, compiled) }],
});
const { render, binding, Layout, Page } = createRequire(import.meta.url)(
  join(folder, "server.cjs"),
);
const show = (props) => render(Layout, { props }).body.replace(/<!--.*?-->/g, "");

test("it has its three exports, and compiles with no warning", () => {
  expect(Object.keys(binding)).toEqual(["Rich", "getTranslator", "setTranslator"]);
  expect(warnings).toEqual([]);
});

test.each([
  ["translator", german],
  ["switch", createSwitch(localizer, german)],
  ["getter", () => german],
])("a layout and its page get the language of a %s", (_, source) => {
  expect(show({ source })).toBe("Tee|Tee");
});

test("each mistake in the set-up is named", () => {
  expect(() => show({ source: localizer.translator("de") })).toThrow("await it");
  expect(() => show({})).toThrow("the translator must be");
  expect(() => render(Page).body).toThrow("call setTranslator() in a layout");
});

test.each([
  [
    '<a href="/">Lies <b>das</b></a>, &lt;b>Ada&lt;/b>.',
    ({ t }) => t("<b>%s</b>, see the <link>terms</link>.", "<b>Ada</b>"),
  ],
  ["2<br/>cups", ({ tn }) => tn("One<br/>cup", "%d<br/>cups", 2)],
  ["Hello <i>Ada</i>", ({ t }, user) => t("Hello %s", user)],
  ["At https://example.com/", ({ t }) => t("At %s", new URL("https://example.com/"))],
  ["cp &lt;constructor>", ({ t }) => t("cp <constructor>")],
])("Rich shows %s, with no space of its own", (expected, message) => {
  expect(show({ source: german, message })).toBe(`(${expected})`);
});

test("a translation with bad tags is reported and passed over", () => {
  const message = ({ t }) => t("See the <link>terms</link>.");
  expect(show({ source: german, message })).toBe('(See the <a href="/">terms</a>.)');
  expect(onError).toHaveBeenCalledOnce();
});

test.each(["Tea", () => german.t("Tea")])("%s is no message for Rich", (message) => {
  expect(() => show({ source: german, message })).toThrow('({ t }) => t("…")');
});
