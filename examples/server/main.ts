// npm run build && npx tsx examples/server/main.ts

import type { AddressInfo } from "node:net";
import { server } from "./server.js";

server.listen(Number(process.env.PORT ?? 0), "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Try: curl -i -H "Accept-Language: de-CH,de;q=0.9" http://127.0.0.1:${port}/`);
});
