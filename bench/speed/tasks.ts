// Binds a contender's functions to the arguments of the workloads.

import { formatsOf, realCatalog } from "./messages.js";
import { below, pick, type Row, random, rows } from "./samples.js";
import { greetings, type Run, WORKLOADS, type Workload } from "./workloads.js";

export interface Task {
  readonly name: string;
  readonly run: Run;
  /** The argument lists of one batch. Making them is not timed. */
  readonly rows: () => readonly Row[];
}

export type Sprintf = (format: string, ...args: unknown[]) => string;

const YEAR = 365 * 24 * 60 * 60 * 1000;
const instants = rows(() => [new Date(Date.UTC(2020, 0) + Math.floor(random() * 5 * YEAR))]);
const requests = rows(() => [pick(["de", "ru", "fr-CA", "en-IN"]), below(1000)], 256);
const HEADERS = [
  "de-DE,de;q=0.9,en;q=0.8",
  "ru-RU,ru;q=0.9,en-US;q=0.8,en;q=0.7",
  "fr-CH,fr;q=0.9,de;q=0.7",
  "ja,en-US;q=0.9",
];
const headers = rows(() => [pick(HEADERS)], 64);

/** The arguments of the tasks that are no single format. */
const ROWS = {
  t: greetings,
  tn: greetings,
  "dateFields in Europe/Berlin, and its format": instants,
  td: instants,
  "createTranslator and one t": requests,
  "a localizer's translator(header)": headers,
} as const;

export function task(name: keyof typeof ROWS, run: Run): Task {
  return { name, run, rows: () => ROWS[name] };
}

/** Calls with a fixed number of arguments, as a program would. */
export function caller(sprintf: Sprintf, { format, rows, firstUse }: Workload): Run {
  const arity = rows[0]?.length;
  if (firstUse && arity === 2) return (r) => sprintf(r[2], r[0], r[1]);
  if (firstUse) return (r) => sprintf(r[5], r[0], r[1], r[2], r[3], r[4]);
  if (arity === 1) return (r) => sprintf(format, r[0]);
  if (arity === 2) return (r) => sprintf(format, r[0], r[1]);
  if (arity === 3) return (r) => sprintf(format, r[0], r[1], r[2]);
  return (r) => sprintf(format, r[0], r[1], r[2], r[3], r[4]);
}

let serial = 0;

/** A task for each workload that `runOf` can do. */
export function formatting(runOf: (workload: Workload) => Run | undefined): Task[] {
  return WORKLOADS.flatMap((workload) => {
    const { name, format, rows, firstUse } = workload;
    const run = runOf(workload);
    const fresh = (): Row[] => rows.map((row) => [...row, [format, serial++].join(" ")]);
    return run ? { name, run, rows: firstUse ? fresh : () => rows } : [];
  });
}

/** Every format of a real catalog once, in a random order: what an application does. */
export function replaying(t: Sprintf): Task {
  const calls = formatsOf(realCatalog().mo);
  return { name: "replay of a real catalog", run: (r) => t(r[0], ...r[1]), rows: () => calls };
}

export function reading(read: (bytes: Buffer, kind: "po" | "mo") => string): Task[] {
  const files = realCatalog();
  return (["po", "mo"] as const).map((kind) => ({
    name: `reading ${kind.toUpperCase()}`,
    run: (r) => read(r[0], kind),
    rows: () => [[files[kind]]],
  }));
}
