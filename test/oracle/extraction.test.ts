// The extractor beside gettext-extractor, on three of WordPress's packages.

import { beforeAll, expect, test } from "vitest";
import { corpusFiles, fetchCorpus, KEYWORD_OPTIONS, runRival } from "../../bench/extract-corpus.js";
import { keyOf } from "../../src/catalog/catalog.js";
import { messagesOf } from "../../src/merge/entries.js";
import { documentOf } from "../support/po-files.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";
import { run } from "./programs.js";

const project = createProject(scratchFolder().folder);
let result: ReturnType<typeof project.run>;
let ours: Map<string, ReturnType<typeof messagesOf>[number]>;
let theirs: { key: string; plural?: string; comments: string[] }[];

beforeAll(() => {
  fetchCorpus(project.folder);
  result = project.run("extract", "src", ...KEYWORD_OPTIONS);
  ours = new Map(messagesOf(documentOf(result.stdout)).map((entry) => [keyOf(entry), entry]));
  theirs = runRival(corpusFiles(project.folder))
    .getMessages()
    .map(({ context, text, textPlural, comments }) => ({
      key: keyOf({ context: context || undefined, id: text }),
      plural: textPlural ?? undefined,
      comments,
    }));
});

test("we find the same messages, with the same plurals", () => {
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect([theirs.length, ours.size]).toEqual([2464, 2464]);
  const missed = theirs.filter(
    ({ key, plural }) => !ours.has(key) || ours.get(key).plural !== plural,
  );
  expect(missed).toEqual([]);
});

const squeeze = (text) => text.replace(/[\s*]+/g, " ").trim();

test("each comment for translators that it finds is on the same message", () => {
  const comments = theirs.flatMap(({ key, comments }) =>
    comments.filter((text) => /^translators:/i.test(text)).map((text) => ({ key, text })),
  );
  const isKept = ({ key, text }) => squeeze(ours.get(key).notes.join(" ")).includes(squeeze(text));
  expect(comments.length).toBeGreaterThan(200);
  expect(comments.filter((comment) => !isKept(comment))).toEqual([]);
});

test("every comment for translators in the code is on a message of its file", () => {
  const lines = run(
    "grep",
    ["-rio", "--include=*.[jt]s", "--include=*.[jt]sx", "translators:.*", "src"],
    {
      cwd: project.folder,
      encoding: "utf8",
    },
  )
    .trim()
    .split("\n");
  const isKept = (line) => {
    const [, file, text] = /^(.*?):(.*?)(\*\/.*)?$/.exec(line);
    return [...ours.values()].some(
      ({ references, notes }) => references.includes(file) && notes.includes(text.trim()),
    );
  };
  console.log(`${lines.length} comments for translators`);
  expect(lines.filter((line) => !isKept(line))).toEqual([]);
});
