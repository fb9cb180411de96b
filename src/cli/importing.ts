// The work of `import`: files → the template's catalogs on disk. Every file is read and every catalog
// is claimed first, so after any error nothing is written.

import { writePo } from "../catalog/po/writer.js";
import { fillCatalog } from "../exchange/filling.js";
import { readI18next } from "../exchange/foreign/i18next.js";
import { readIcu } from "../exchange/foreign/icu.js";
import { deliverForeign } from "../exchange/matching/delivery.js";
import { indexPatterns, type PatternIndex } from "../exchange/matching/patterns.js";
import { groupBy, hasText } from "../exchange/offers.js";
import { readReturned } from "../exchange/returned-file.js";
import { realPath } from "../files/paths.js";
import { RefusalError } from "../files/refusal.js";
import { claimOutput } from "../files/writing/replaceable.js";
import { heedSignals } from "../files/writing/signals.js";
import {
  attempt,
  type MergedFile,
  mergeInMemory,
  type ReadTemplate,
  readOwnTemplate,
  targetsFor,
} from "./catalog-job.js";
import { type ExitStatus, UsageError } from "./command.js";
import { type CatalogImport, describeImports } from "./import-report.js";
import { type FileDelivery, isSourceCopy, refuseSlips } from "./import-slips.js";
import { type ImportFile, readImportFile, readOperand } from "./operands/import-files.js";
import type { Target } from "./operands/merge-targets.js";
import { complain, OUTPUT, showProgress, write } from "./output/terminal.js";

/** What the command line asks for. */
export interface ImportRequest {
  readonly template: string;
  readonly paths: readonly string[];
  readonly sources: readonly string[];
  readonly overwrite: boolean;
}

interface Job {
  readonly template: ReadTemplate;
  readonly index: PatternIndex;
  readonly overwrite: boolean;
}

interface Plan extends CatalogImport {
  readonly save: () => void;
}

function deliver(input: ImportFile, catalog: MergedFile, { index }: Job): FileDelivery {
  const { file, source, syntax, language } = input;
  if (syntax === "printf" && file.document)
    return { input, ...readReturned(file.document, catalog) };
  const messages =
    syntax === "lingui" || syntax === "formatjs"
      ? readIcu(file, source?.file, syntax)
      : readI18next(file, language, source);
  return { input, ...deliverForeign(messages, index, catalog) };
}

/** No plan, if the files hold nothing but source text. */
function planImport(target: Target, inputs: readonly ImportFile[], job: Job): Plan[] {
  const { path } = target;
  const itself = inputs.find((input) => realPath(input.path) === realPath(path));
  if (itself) {
    const advice = "keep the template in a folder of its own, apart from the files to import";
    throw new RefusalError(itself.path, `this is the catalog that it would go into; ${advice}`);
  }
  const catalog = mergeInMemory(target, job.template);
  const deliveries = inputs.map((input) => deliver(input, catalog, job));
  refuseSlips(deliveries, job.template);
  const { original, language } = catalog;
  const isEmpty = !deliveries.some(
    ({ offers, leftOut }) => offers.some(hasText) || leftOut.length > 0,
  );
  if (isSourceCopy(deliveries) || (isEmpty && original === "absent")) {
    for (const input of inputs)
      complain(`note: passed over ${input.path}, which has no translations`);
    return [];
  }
  const { document, outcomes } = fillCatalog(catalog, deliveries, job.overwrite);
  const bytes = writePo(document);
  if (bytes === original) return [{ path, language, outcomes, state: "unchanged", save: () => {} }];
  const output = claimOutput(path, "catalog", original);
  const state = original === "absent" ? "created" : "updated";
  return [{ path, language, outcomes, state, save: () => output.write(bytes) }];
}

/** Undefined if the work failed for any of the items, each of which has then been named. */
function attemptAll<Item, Result>(
  items: readonly Item[],
  pathOf: (item: Item) => string,
  work: (item: Item) => Result,
): Result[] | undefined {
  const results = items.map((item, index) => {
    showProgress(`Reading ${index + 1} of ${items.length}`);
    return attempt(pathOf(item), () => work(item));
  });
  showProgress("");
  return results.every((result) => result !== undefined) ? results : undefined;
}

/** A shell's `locales/*.json` has the source among the files, and that is no slip. */
function readInputs(request: ImportRequest, { messages }: ReadTemplate): ImportFile[] | undefined {
  const sourcePaths = new Set(request.sources.map(realPath));
  const paths = [...new Set(request.paths)].filter((path) => !sourcePaths.has(realPath(path)));
  if (paths.length === 0) throw new UsageError("the only files to import are those of --source");
  const sources = attemptAll(request.sources, String, (path) => readOperand(path));
  return sources && attemptAll(paths, String, (path) => readImportFile(path, sources, messages));
}

function planAll(request: ImportRequest): Plan[] | undefined {
  const template = attempt(request.template, () => readOwnTemplate(request.template));
  const inputs = template && readInputs(request, template);
  const targets = inputs && attempt(template.path, () => targetsFor(template, inputs));
  if (!targets) return undefined;
  const job = { template, index: indexPatterns(template.messages), overwrite: request.overwrite };
  const byTarget = groupBy(inputs, (input) => targets[inputs.indexOf(input)] as Target);
  return attemptAll(
    [...byTarget],
    ([{ path }]) => path,
    ([target, own]) => planImport(target, own, job),
  )?.flat();
}

/**
 * A catalog that someone saves meanwhile stays as it is, and the others are still written.
 * @example await importFiles({ template: "po/m.pot", paths: ["de.po"], sources: [], overwrite: false });
 */
export async function importFiles(request: ImportRequest): Promise<ExitStatus> {
  const plans = planAll(request);
  if (!plans) {
    complain("nothing was written");
    return 1;
  }
  const saved: Plan[] = [];
  for (const plan of plans) {
    attempt(plan.path, () => {
      plan.save();
      saved.push(plan);
    });
    await heedSignals();
  }
  write(OUTPUT, describeImports(saved));
  return saved.length === plans.length ? 0 : 1;
}
