// Answers each request in its reader's language. No function has to pass the translator on.

import { AsyncLocalStorage } from "node:async_hooks";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { setTimeout } from "node:timers/promises";
import type { Translator } from "intl-printf/gettext";
import { loadLocalizer } from "intl-printf/node";

const localizer = loadLocalizer({ directory: new URL("po", import.meta.url) });
const translators = new AsyncLocalStorage<Translator>();

/** The translator of the request that is being answered, or that of the source text. */
function translator(): Translator {
  return translators.getStore() ?? localizer.translator([]);
}

async function describeStock(): Promise<string> {
  // This stands for a database query, during which other requests come in.
  const count = await setTimeout(10, 12_345);
  return translator().tn("%'d item is in stock.", "%'d items are in stock.", count);
}

async function respond(response: ServerResponse): Promise<void> {
  const text = await describeStock();
  response.writeHead(200, {
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Language": translator().language,
    // Without this, a cache would give one reader's language to the next.
    Vary: "Accept-Language",
  });
  response.end(`${text}\n`);
}

export const server: Server = createServer((request: IncomingMessage, response: ServerResponse) => {
  translators.run(localizer.translator(request.headers["accept-language"]), respond, response);
});
