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
  "nuxt.config.ts": "export default defineNuxtConfig({\n});",
  "tsconfig.json": JSON.stringify({
    files: [],
    references: ["app", "server", "shared", "node"].map((name) => ({
      path: `./.nuxt/tsconfig.${name}.json`,
    })),
  }),
};

const shop = installShop("nuxt", ["nuxt", "typescript", "vue-tsc"]);
beforeAll(() => {
  const files = filesOf(
    "nuxt",
    "Set up",
    "Write a page",
    "Answer from a server route",
    "Load a part for a route",
  );
  shop.startWith({ ...STARTER, ...files });
  shop.follow(commandsOf("nuxt", "Translate and build"));
});

test("the set-up is 15 lines", () => {
  expect(setUpLines("nuxt", STARTER)).toHaveLength(15);
});

describe("built", () => {
  let site: Awaited<ReturnType<typeof shop.serve>>;
  beforeAll(async () => {
    site = await shop.serve("node .output/server/index.mjs");
    return site.stop;
  });

  testRequestsAtOnce(() => site);
  testPages(() => site, ["de", "he", "de-CH", "en"]);
  testHead(() => site);
  testSwitchInPlace(() => site);
  testServerRoutes(() => site);
  testPart(() => site, { isHydrated: true });
});

testDevServer(shop, "nuxt dev --no-fork --host $HOST --port $PORT");

test("the types refuse a wrong argument in t, $tn and Rich, and nothing else", () => {
  const output = shop.checkWith(
    "nuxt typecheck",
    "app/pages/[lang]/index.vue",
    ['t("Tea shop")', 't("Tea shop", 1)'],
    ['cups", count)', 'cups", name)'],
    [".', name)", ".')"],
  );
  expect(output.match(/\S+(?=,\d+\): error)/g), output).toEqual(
    [5, 14, 16].map((line) => `app/pages/[lang]/index.vue(${line}`),
  );
});
