// JavaScript and TypeScript → a syntax tree, by Babel. Bad syntax throws SourceError.

import { type ParseError, type ParserPlugin, parse } from "@babel/parser";
import { type ParsedSource, SourceError } from "./syntax-tree.js";

export type ScriptLanguage = "js" | "ts" | "tsx";

/** What is tried in turn. In `.ts`, `<T>x` is a type assertion, so JSX is off. */
const DIALECTS: Readonly<Record<ScriptLanguage, readonly ParserPlugin[][]>> = {
  js: [["jsx"], ["jsx", "flow"]],
  ts: [["typescript"]],
  tsx: [["typescript", "jsx"]],
};
const DECORATORS: readonly ParserPlugin[] = ["decorators", "decorators-legacy"];
const PROPOSALS: readonly ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "exportDefaultFrom",
  "sourcePhaseImports",
];

/** What Babel objects to, though it may be right in a fragment, an old script or TypeScript. */
const HARMLESS =
  /^(VarRedeclaration|DuplicateExport|ModuleExportUndefined|UnsupportedParameterDecorator|Strict)/;

function parseWith(code: string, offset: number, plugins: ParserPlugin[]): ParsedSource {
  const { program, comments, errors } = parse(code, {
    plugins,
    sourceType: "unambiguous",
    startIndex: offset,
    startColumn: 0,
    attachComment: false,
    errorRecovery: true,
    allowAwaitOutsideFunction: true,
    allowNewTargetOutsideFunction: true,
    allowReturnOutsideFunction: true,
  });
  const fault = errors?.find(({ reasonCode }) => !HARMLESS.test(reasonCode));
  if (fault) throw fault;
  return {
    trees: [program],
    hasExactSpans: true,
    comments: (comments ?? []).map(({ value, start = 0, end = 0 }) => ({
      text: value,
      start,
      end,
    })),
  };
}

function toSourceError(error: unknown, offset: number): SourceError {
  if (error instanceof RangeError) return new SourceError("the code is nested too deeply", offset);
  const { message, pos = offset } = error as ParseError;
  return new SourceError(message.replace(/\.? \(\d+:\d+\)$/, ""), pos);
}

/** The fault returned is the one furthest in. */
function tryDialects(
  code: string,
  language: ScriptLanguage,
  offset: number,
): ParsedSource | SourceError {
  let furthest: SourceError | undefined;
  for (const dialect of DIALECTS[language]) {
    for (const decorators of DECORATORS) {
      try {
        return parseWith(code, offset, [...dialect, decorators, ...PROPOSALS]);
      } catch (error) {
        const fault = toSourceError(error, offset);
        if (!furthest || fault.offset > furthest.offset) furthest = fault;
      }
    }
  }
  return furthest as SourceError;
}

/** `["x"]`, which TypeScript takes as the name of an enum's member, and Babel does not. */
const COMPUTED_NAME = /^\[\s*(["'`])(?:(?!\1)[^\\\n]|\\.)*\1\s*\]/;

/** The code with a plain name in place of a computed one at `index`, if one is there. Offsets hold. */
function withPlainName(code: string, index: number): string | undefined {
  const [name] = COMPUTED_NAME.exec(code.slice(index)) ?? [];
  if (!name || !/\benum\s/.test(code.slice(0, index))) return undefined;
  return code.slice(0, index) + '""'.padEnd(name.length) + code.slice(index + name.length);
}

/** `offset` is where the code stands in its file. */
export function parseScript(code: string, language: ScriptLanguage, offset = 0): ParsedSource {
  for (let text = code; ; ) {
    const outcome = tryDialects(text, language, offset);
    if (!(outcome instanceof SourceError)) return outcome;
    const mended = withPlainName(text, outcome.offset - offset);
    if (mended === undefined) throw outcome;
    text = mended;
  }
}
