import { describe, expect, test, vi } from "vitest";
import { computed, createApp, createSSRApp, h, ref, shallowRef } from "vue";
import { renderToString } from "vue/server-renderer";
import { createLocalizer, createSwitch, parseCatalog } from "../../src/gettext.js";
import { Rich, translatorPlugin, useTranslator } from "../../src/vue/index.js";

// Model-written.
const de = parseCatalog(`msgid "Tea"\nmsgstr "Tee"\n
msgid "<b>%s</b>, see the <link>terms</link>."\nmsgstr "<link>Lies <b>das</b></link>, %s."\n
msgid "See the <link>terms</link>."\nmsgstr "Lies die <link>AGB."`);
const onError = vi.fn();
const localizer = createLocalizer({ catalogs: { de }, onError, timeZone: "UTC" });
const [english, german] = await Promise.all(["en", "de"].map((tag) => localizer.translator(tag)));

async function render(root, source = german) {
  const app = createSSRApp(root).use(translatorPlugin, source);
  app.config.warnHandler = () => {};
  return (await renderToString(app)).replace(/<!--.*?-->/g, "");
}

test("a template has $t and its kin", async () => {
  const template = `<p>{{ [$t("Tea"), $tn("%'d cup", "%'d cups", 1200), $tp("a", "b"),
    $tnp("a", "c", "d", 1), $td("%(year)d", 0), $select("x", { other: "e" }),
    $ordinal(2, { other: "%d." })].join("|") }}</p>`;
  expect(await render({ template })).toBe("<p>Tee|1.200 cups|b|c|1970|e|2.</p>");
});

test.each(
  Object.entries({
    switch() {
      const languages = createSwitch(localizer, english);
      return [languages, () => languages.choose("de")];
    },
    ref() {
      const current = ref(english);
      return [current, () => (current.value = german)];
    },
    getter() {
      const current = shallowRef(english);
      return [() => current.value, () => (current.value = german)];
    },
  }),
)("what was taken out of the translator follows a %s", async (_, create) => {
  const [source, change] = create();
  const app = createApp({}).use(translatorPlugin, source);
  const translator = app.runWithContext(useTranslator);
  const { t } = translator;
  const { $t } = app.config.globalProperties;
  const values = [() => t("Tea"), () => $t("Tea"), () => translator.language].map((read) =>
    computed(read),
  );
  expect(values.map(({ value }) => value)).toEqual(["Tea", "Tea", "en"]);
  await change();
  expect(values.map(({ value }) => value)).toEqual(["Tee", "Tee", "de"]);
});

test("apps that render at once keep their own languages", async () => {
  const root = {
    async setup() {
      const { t } = useTranslator();
      await new Promise(setImmediate);
      return () => t("Tea");
    },
  };
  expect(await Promise.all([render(root, english), render(root, german)])).toEqual(["Tea", "Tee"]);
});

test("each mistake in the set-up is named", () => {
  expect(() => createApp({}).use(translatorPlugin, localizer.translator("de"))).toThrow("await it");
  expect(() => createApp({}).use(translatorPlugin)).toThrow("the translator must be");
  expect(() => useTranslator()).toThrow("only while a component is set up");
  expect(() => createApp({}).runWithContext(useTranslator)).toThrow("app.use(translatorPlugin");
});

describe("Rich", () => {
  const SLOTS = `<template #link="{ children }"><a><component :is="children" /></a></template>
    <template #b="{ children }"><b><component :is="children" /></b></template>
    <template #br><br></template>`;
  const show = (call, value?) =>
    render({
      components: { Rich },
      setup: () => ({ value }),
      template: `<Rich :message="({ t, tn }) => ${call}">${SLOTS}</Rich>`,
    });

  test.each([
    [
      "t('<b>%s</b>, see the <link>terms</link>.', value)",
      "<b>Ada</b>",
      "<a>Lies <b>das</b></a>, &lt;b&gt;Ada&lt;/b&gt;.",
    ],
    ["tn('One<br/>cup', '%d<br/>cups', value)", 2, "2<br>cups"],
    ["t('Hello %s', value)", h("i", "Ada"), "Hello <i>Ada</i>"],
    ["t('At %s', value)", new URL("https://example.com/"), "At https://example.com/"],
    ["t('cp <_> <constructor>')", 0, "cp &lt;_&gt; &lt;constructor&gt;"],
  ])("%s", async (call, value, expected) => {
    expect(await show(call, value)).toBe(expected);
  });

  test("a translation with bad tags is reported and passed over", async () => {
    expect(await show("t('See the <link>terms</link>.')")).toBe("See the <a>terms</a>.");
    expect(onError).toHaveBeenCalledOnce();
  });

  test.each(["Tea", () => german.t("Tea"), undefined])("%s is no message", async (message) => {
    await expect(render(() => h(Rich, { message }))).rejects.toThrow('({ t }) => t("…")');
  });
});
