import { beforeAll, describe, expect, test } from "vitest";
import {
  testDevServer,
  testHead,
  testPages,
  testPart,
  testRequestsAtOnce,
  testServerRoutes,
  testSwitchInPlace,
} from "./served-shop.js";
import { commandsOf, filesOf, installShop, setUpLines } from "./shop.js";

const STARTER = {
  "vite.config.js": `import adapter from "@sveltejs/adapter-node";
import { sveltekit } from "@sveltejs/kit/vite";
export default { plugins: [sveltekit({ adapter: adapter() })] };`,
  "src/app.html": `<!doctype html>
<html lang="en">
  <head><meta charset="utf-8" />%sveltekit.head%</head>
  <body data-sveltekit-preload-data="hover"><div>%sveltekit.body%</div></body>
</html>`,
  "src/routes/+layout.svelte": `<script lang="ts">
  let { children } = $props();
</script>
{@render children()}`,
  "tsconfig.json": JSON.stringify({
    extends: "$app/tsconfig",
    compilerOptions: { strict: true, checkJs: false },
    include: ["src"],
  }),
};

const ADMIN = `<script lang="ts">
  import { getTranslator } from "intl-printf/svelte";
  const { t } = getTranslator();
</script>
<h1>{t("Open orders")}</h1>`;

const shop = installShop(
  "kit",
  [
    "@sveltejs/adapter-node",
    "@sveltejs/kit",
    "@sveltejs/vite-plugin-svelte",
    "svelte",
    "svelte-check",
    "typescript",
    "vite",
  ],
  { imports: { "#lib/*": "./src/lib/*" } },
);
let site: Awaited<ReturnType<typeof shop.serve>>;

beforeAll(() => {
  const files = filesOf(
    "sveltekit",
    "Set up",
    "Write a page",
    "Answer from a server route",
    "Load a part for a route",
  );
  shop.startWith({ ...STARTER, ...files, "src/routes/[lang]/admin/+page.svelte": ADMIN });
  shop.follow(commandsOf("sveltekit", "Translate and build"));
});

test("the set-up is 15 lines, and one more for TypeScript", () => {
  const lines = setUpLines("sveltekit", STARTER);
  expect([lines.length, lines.filter((line) => line.startsWith("///")).length]).toEqual([16, 1]);
});

describe("built", () => {
  beforeAll(async () => {
    site = await shop.serve("node build");
    return site.stop;
  });

  testRequestsAtOnce(() => site);
  testPages(() => site, ["de", "he", "de-CH", "en"]);
  testServerRoutes(() => site);
  testPart(() => site, { isHydrated: true });
});

describe("with the guide's two additions", () => {
  beforeAll(async () => {
    shop.add(filesOf("sveltekit", "Switch without a reload", "Save a round trip"));
    shop.run("vite build");
    site = await shop.serve("node build");
    return site.stop;
  });

  testHead(() => site);
  testSwitchInPlace(() => site);
});

testDevServer(shop, "vite dev --host $HOST --port $PORT");

test("the types refuse a wrong argument in t, tn and Rich, and nothing else", () => {
  const output = shop.checkWith(
    "svelte-check --output machine",
    "src/routes/[lang]/+page.svelte",
    ['t("Tea shop")', 't("Tea shop", 1)'],
    ['cups", count)', 'cups", name)'],
    ['.", name)', '.")'],
  );
  expect(output.match(/(ERROR|WARNING) ".*?" \d+/g), output).toEqual(
    [11, 16, 18].map((line) => `ERROR "src/routes/[lang]/+page.svelte" ${line}`),
  );
});
