import { beforeAll, describe, expect, test } from "vitest";
import { newReader, SHOWN } from "./reader.js";
import { testDevServer, testPages, testPart, testServerRoutes } from "./served-shop.js";
import { commandsOf, filesOf, installShop, setUpLines } from "./shop.js";

const STARTER = {
  "astro.config.mjs": `import node from "@astrojs/node";
export default {
  adapter: node({ mode: "standalone" }),
};`,
  "src/layouts/layout.astro": `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Tea shop</title>
  </head>
  <body><slot /></body>
</html>`,
};

const shop = installShop("astro", ["astro", "@astrojs/node"]);
beforeAll(() => {
  const files = filesOf(
    "astro",
    "Set up",
    "Write a page",
    "Render on a server",
    "Load a part for a route",
  );
  const onDemand = files["src/pages/[lang]/index.astro"].replace(
    /export { getStaticPaths }.*/,
    "export const prerender = false;",
  );
  shop.startWith({ ...files, "src/pages/[lang]/live.astro": onDemand });
  shop.follow(commandsOf("astro", "Translate and build"));
});

test("the set-up is 12 lines", () => {
  expect(setUpLines("astro", STARTER)).toHaveLength(12);
});

test("extract reads the pages by Astro's own compiler, with their comments and lines", () => {
  expect(shop.run("intl-printf extract 'src/pages/[lang]/index.astro' --line-numbers")).toMatch(
    /index.astro:18 \S+index.astro:30\n.*#\. TRANSLATORS: %s is the customer's name\.\n#: \S+:20\n/s,
  );
});

describe("built", () => {
  let site: Awaited<ReturnType<typeof shop.serve>>;
  beforeAll(async () => {
    site = await shop.serve("node dist/server/entry.mjs");
    return site.stop;
  });

  testPages(() => site, ["de", "he", "en"]);
  testServerRoutes(() => site);
  testPart(() => site, { isHydrated: false });

  test.each(["de-CH", "he"])("a page is rendered for a request in %s", async (tag) => {
    const { page, content, chunks } = await newReader();
    await page.goto(`${site.address}/${tag}/live`);
    expect([await content(), await chunks()]).toEqual([SHOWN[tag], []]);
  });
});

testDevServer(shop, "astro dev --ignore-lock --host $HOST --port $PORT");
