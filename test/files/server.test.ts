// A localizer as a server uses it: many readers at once.

import { once } from "node:events";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { server } from "../../examples/server/server.js";

const READERS = [
  ["de-DE,de;q=0.9,en;q=0.8", "de", "12.345 Artikel sind auf Lager."],
  ["de-CH", "de", "12'345 Artikel sind auf Lager."],
  ["en;q=0.1,fa-IR", "fa", "۱۲٬۳۴۵ کالا موجود است."],
  ["zh-HK,zh;q=0.9", "zh-TW", "庫存有 12,345 件商品。"],
  ["zh", "zh-CN", "库存有 12,345 件商品。"],
  ["fr-FR,fr;q=0.9", "en", "12,345 items are in stock."],
  ["en-US,de;q=0.5", "en", "12,345 items are in stock."],
  [undefined, "en", "12,345 items are in stock."],
];

async function ask(port, header) {
  const headers = header ? { "Accept-Language": header } : {};
  const request = get({ host: "127.0.0.1", port, headers, agent: false });
  const [response] = await once(request, "response");
  return [header, response.headers["content-language"], (await text(response)).trim()];
}

test("the example server answers concurrent requests, each in its language", async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const readers = Array.from({ length: 25 }, () => READERS).flat();
  const { port } = server.address();
  expect(await Promise.all(readers.map(([header]) => ask(port, header)))).toEqual(readers);
});
