// The outside conformance cases, from the folder that INTL_PRINTF_CASES names.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const CASES_FOLDER = process.env.INTL_PRINTF_CASES;

export function caseFiles() {
  if (!CASES_FOLDER) return [];
  const names = readdirSync(CASES_FOLDER, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => name.endsWith(".jsonl"));
  if (files.length === 0) throw new Error(`no .jsonl files in ${CASES_FOLDER}`);
  return files.sort();
}

export function readCases(file: string) {
  const lines = readFileSync(join(CASES_FOLDER, file), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

/** The cases that `print(formatter, format, args)` gets wrong. It is sent to other engines as text. */
export function wrongCases(cases, createFormatter, print) {
  return cases.flatMap(({ format, args, expected, locale, rounding }) => {
    const values = args.map((argument) => {
      if (typeof argument !== "object") return argument;
      return "big" in argument ? BigInt(argument.big) : Number(argument.f);
    });
    const actual = print(createFormatter({ locale, rounding }), format, values);
    return actual === expected ? [] : [{ format, args, locale, rounding, expected, actual }];
  });
}
