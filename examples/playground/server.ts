// Builds the page into build/playground, which any web server can host, and serves it locally.

import { fileURLToPath } from "node:url";
import { context } from "esbuild";

const outdir = fileURLToPath(new URL("../../build/playground", import.meta.url));
const builder = await context({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["index.html", "style.css", "main.ts"],
  loader: { ".html": "copy" },
  bundle: true,
  minify: true,
  outdir,
});
await builder.rebuild();
const { port } = await builder.serve({ host: "127.0.0.1", servedir: outdir });
console.log(
  `The playground is at http://127.0.0.1:${port}/ and its files are in build/playground.`,
);
