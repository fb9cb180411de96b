import Jed from "jed";
import { expect } from "vitest";
import { createTranslator, parseCatalog } from "../../src/gettext.js";

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 102, 1000];

/** Compiled JSON must answer as its source does, in our reader and in the real Jed. */
export function expectSameAnswers(source, json: string) {
  const answers = (translator) =>
    source.entries.flatMap(({ context, id, plural }) =>
      plural === undefined
        ? translator.pgettext(context, id)
        : COUNTS.map((n) => translator.npgettext(context, id, plural, n)),
    );
  const expected = answers(createTranslator({ catalogs: [source] }));
  expect(answers(createTranslator({ catalogs: [parseCatalog(json)] }))).toEqual(expected);
  expect(answers(new Jed(JSON.parse(json)))).toEqual(expected);
}
