// Builds one app with Vite for us and for our peers, and prints what a German reader downloads. It
// fails if ours is over its ceiling. Then it does the same for each typical import.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import intlPrintf from "intl-printf/vite";
import { build, type Rolldown } from "vite";
import {
  type App,
  i18nextApp,
  linguiApp,
  ourApp,
  realMessages,
  untranslated,
} from "./size/apps.js";

/** Within the package, so that its name and its dependencies resolve. */
const FOLDER = join(import.meta.dirname, "../build/size");

/** In bytes. They guard against accidents, and are never a reason for a trick. */
const CEILINGS = { runtime: 13_300, total: 23_700, withFloatsAndDates: 16_800 };

function isGerman({ facadeModuleId }: Rolldown.OutputChunk): boolean {
  return /[/=]de(\.js|\.json)?$/.test(facadeModuleId ?? "");
}

/** The entry, the German catalog and all that those import, each gzipped. */
async function download(app: App): Promise<number> {
  rmSync(FOLDER, { recursive: true, force: true });
  for (const [name, content] of Object.entries(app)) {
    mkdirSync(dirname(join(FOLDER, name)), { recursive: true });
    writeFileSync(join(FOLDER, name), content);
  }
  writeFileSync(join(FOLDER, "index.html"), '<script type="module" src="./main.js"></script>');
  const plugins = [intlPrintf({ strict: true })];
  const { output } = (await build({
    root: FOLDER,
    logLevel: "error",
    plugins,
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === "chunk");
  const wanted = chunks.filter((chunk) => chunk.isEntry || isGerman(chunk));
  if (wanted.length !== 2) throw new Error("the build lacks its entry or a German chunk");
  const names = new Set(wanted.flatMap(({ fileName, imports }) => [fileName, ...imports]));
  return chunks
    .filter(({ fileName }) => names.has(fileName))
    .reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
}

function report(name: string, size: number, ceiling?: number): void {
  console.log(`${name}: ${size}${ceiling ? ` of ${ceiling}` : ""} bytes`);
  if (ceiling && size > ceiling) process.exitCode = 1;
}

const many = realMessages(200);
const few = ["%s", "%'d", " "].flatMap((text) => many.find(({ id }) => id.includes(text)) ?? []);
const rich = [...few, untranslated("%.2f"), untranslated("%(month)s %(day)d")];

report("intl-printf, runtime", await download(ourApp(few)), CEILINGS.runtime);
report("intl-printf, 200 messages", await download(ourApp(many)), CEILINGS.total);
for (const [name, appOf] of Object.entries({ Lingui: linguiApp, i18next: i18nextApp })) {
  report(`${name}, runtime`, await download(appOf(few)));
  report(`${name}, 200 messages`, await download(appOf(many)));
}
report(
  "intl-printf, runtime with floats and dates",
  await download(ourApp(rich)),
  CEILINGS.withFloatsAndDates,
);

await import("./size/imports.js");
