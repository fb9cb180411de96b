// The guides whose shops run in the browser alone, and that for testing components.

import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { newReader, SHOWN } from "./reader.js";
import { commandsOf, filesOf, installShop, setUpLines, TWO_LINKS } from "./shop.js";

const pageOf = (main) => ({
  "index.html": `<!doctype html><meta charset="utf-8"><div id="app"></div>
    <script type="module" src="/src/${main}"></script>`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: "esnext",
      moduleResolution: "bundler",
      jsx: "react-jsx",
    },
    include: ["src"],
  }),
});

const GUIDES = [
  {
    guide: "react",
    starter: {
      ...pageOf("main.tsx"),
      "src/main.tsx": `import { createRoot } from "react-dom/client";
        import { App } from "./App";
        createRoot(document.getElementById("app")!).render(<App />);`,
      "src/App.tsx":
        'import { Shop } from "./Shop";\nexport function App() {\n  return <Shop />;\n}',
    },
    lines: 15,
    typeCheck: "tsc",
    component: "src/Shop.tsx",
    slipInRich: ['.", name)', '.")'],
  },
  {
    guide: "vue",
    starter: {
      ...pageOf("main.ts"),
      "vite.config.js": 'import vue from "@vitejs/plugin-vue";',
      "src/main.ts": 'import { createApp } from "vue";\nimport App from "./App.vue";',
    },
    lines: 13,
    typeCheck: "vue-tsc",
    component: "src/App.vue",
    slipInRich: ["'%s, please", "'%d, please"],
  },
  {
    guide: "svelte",
    starter: {
      ...pageOf("main.js"),
      "vite.config.js": 'import { svelte } from "@sveltejs/vite-plugin-svelte";',
      "src/main.js": `import { mount } from "svelte";
        import App from "./App.svelte";
        mount(App, { target: document.getElementById("app") });`,
      "src/App.svelte":
        '<script lang="ts">\n  import Shop from "./Shop.svelte";\n</script>\n<Shop />',
    },
    lines: 13,
    typeCheck: "svelte-check --output machine",
    component: "src/Shop.svelte",
    slipInRich: ['.", name)', '.")'],
  },
];

const shop = installShop("vite", [
  ...["dom", "react", "svelte", "vue"].map((name) => `@testing-library/${name}`),
  ...["react", "react-dom", "@types/react", "@types/react-dom"],
  ...["svelte", "svelte-check", "@sveltejs/vite-plugin-svelte"],
  ...["vue", "vue-tsc", "@vitejs/plugin-vue"],
  ...["jsdom", "typescript", "vite", "vitest"],
]);

describe.each(GUIDES)("$guide", ({ guide, starter, lines, typeCheck, component, slipInRich }) => {
  let address: string;
  beforeAll(async () => {
    const files = filesOf(guide, "Set up", "Write a page", "Define a message outside a component");
    shop.startWith({ ...starter, ...files });
    shop.follow(commandsOf(guide, "Translate and build"));
    const site = await shop.serve("vite preview --host $HOST --port $PORT");
    address = site.address;
    return site.stop;
  });

  test(`the set-up is ${lines} lines`, () => {
    expect(setUpLines(guide, starter)).toHaveLength(lines);
  });

  test.each([
    ["de", "de"],
    ["he-IL", "he"],
  ])("a reader of %s gets their language, and loads no other", async (locale, tag) => {
    const { page, shows, chunks } = await newReader(locale);
    await page.goto(address);
    await shows(SHOWN[tag]);
    expect(await chunks()).toEqual([tag]);
  });

  test("the switch keeps the page's state, and the reader's region", async () => {
    const { page, shows, choose, addCup } = await newReader("de-CH");
    await page.goto(address);
    await shows(SHOWN["de-CH"]);
    await addCup();
    await choose("he");
    await shows({ ...SHOWN.he, cups: "1,201 כוסות" });
    await choose("en");
    await shows({ ...SHOWN.en, cups: "1,201 cups" });
    await choose("de");
    await shows({ ...SHOWN.de, cups: "1'201 Tassen" });
  });

  test("a failed load leaves the page in its language", async () => {
    const { page, shows, choose, complaints, content } = await newReader("de");
    await page.goto(address);
    await shows(SHOWN.de);
    await page.route("**/*.js", (route) => route.abort());
    await choose("he");
    await expect.poll(() => complaints.join(), { timeout: 60_000 }).toContain("is not used");
    expect(await content()).toEqual(SHOWN.de);
    complaints.length = 0;
  });

  test("the types refuse a wrong argument in t, in markup and in rich text, and nothing else", () => {
    const slips = [
      ['t("Tea shop")', 't("Tea shop", 1)'],
      ['cups", count)', 'cups", name)'],
      slipInRich,
    ];
    const output = shop.checkWith(typeCheck, component, ...slips);
    const source = shop.read(component).split("\n");
    const places = [
      ...output.matchAll(/(\S+)\((\d+),\d+\): error|(?:ERROR|WARNING) "(.*?)" (\d+)/g),
    ];
    expect(
      places.map(([, ...groups]) => groups.filter(Boolean).join(":")),
      output,
    ).toEqual(
      slips.map(
        ([right]) => `${component}:${source.findIndex((line) => line.includes(right)) + 1}`,
      ),
    );
  });
});

/** Each link has a prop that is fixed and one that is not, so a framework may patch it in part. */
const WITH_TWO_LINKS = {
  vue: `<div id="links"><Rich :message="({ t }) => t('${TWO_LINKS}', count)">
      <template #terms="{ children }"><b title="terms" :id="name"><component :is="children" /></b></template>
      <template #rules="{ children }"><b title="rules" :id="name"><component :is="children" /></b></template>
    </Rich></div>`,
  svelte: `<div id="links"><Rich message={({ t }) => t("${TWO_LINKS}", count)}>
      {#snippet terms(children)}<b title="terms" id={name}>{@render children()}</b>{/snippet}
      {#snippet rules(children)}<b title="rules" id={name}>{@render children()}</b>{/snippet}
    </Rich></div>`,
};

test.each(GUIDES.slice(1))(
  "under the dev server, Rich of $guide follows its argument, and tags that a translation moves",
  async ({ guide, starter, component }) => {
    const files = filesOf(guide, "Set up", "Write a page", "Define a message outside a component");
    files[component] = files[component].replace("</p>", `</p>${WITH_TWO_LINKS[guide]}`);
    shop.startWith({ ...starter, ...files });
    shop.follow(commandsOf(guide, "Translate and build").slice(0, 2));
    const { address, stop } = await shop.serve("vite --host $HOST --port $PORT");
    onTestFinished(stop);
    const { page, shows, choose, addCup } = await newReader();
    const links = async () =>
      (await page.innerHTML("#links")).replace(/<!--.*?-->| id="Ada"|title=|[\u2068\u2069]/g, "");
    await page.goto(address);
    expect(await links()).toBe('<b "terms">Terms</b> and <b "rules">rules</b> for 1200');
    await choose("de");
    await shows(SHOWN.de);
    expect(await links()).toBe('<b "rules">Regeln</b> und <b "terms">AGB</b> für 1200');
    await choose("he");
    await shows(SHOWN.he);
    await addCup();
    expect(await links()).toBe('<b "terms">תנאים <b "rules">וכללים</b> של 1201</b>');
  },
);

test("the tests of the guide to testing pass, and need its localizer", () => {
  const headings = ["Give tests a localizer", "React", "Vue", "Svelte", "Test the app as it ships"];
  shop.startWith({
    ...filesOf("testing-components", ...headings),
    "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte";
      import { svelteTesting } from "@testing-library/svelte/vite";
      import vue from "@vitejs/plugin-vue";
      import intlPrintf from "intl-printf/vite";
      export default { plugins: [vue(), svelte(), svelteTesting(), intlPrintf()] };`,
    "src/Greeting.jsx": `import { useTranslator } from "intl-printf/react";
      export const Greeting = ({ name }) => <p>{useTranslator().t("Hello, %s!", name)}</p>;`,
    "src/Greeting.vue": `<script setup>defineProps(["name"]);</script>
      <template><p>{{ $t("Hello, %s!", name) }}</p></template>`,
    "src/Greeting.svelte": `<script>
        import { getTranslator } from "intl-printf/svelte";
        const { name } = $props();
        const { t } = getTranslator();
      </script>
      <p>{t("Hello, %s!", name)}</p>`,
  });
  shop.follow(commandsOf("vue", "Translate and build").slice(0, 2));
  const vitest = "vitest run --environment jsdom --no-color";
  expect(shop.run(vitest)).toContain("4 passed (4)");
  const output = shop.checkWith(`${vitest} react`, "test/localizer.js", ["isolate: false,", ""]);
  expect(output).toContain("Unable to find an element with the text");
});
