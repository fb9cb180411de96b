// Compares the tags of a translation with those of its source. Only the program knows which names
// are tags, so here they are those that the source pairs properly: "<file>" alone is text.

import { printable } from "../../syntax/quotation.js";
import { findTags, misnestedTag, type Tag, unknownTag } from "../../syntax/tags.js";
import { addedPair, bracketObjection } from "../../translate/vetting/tag-usability.js";
import { asWarning, error, type Finding, warning } from "../diagnostic.js";
import type { Standard } from "../expectations/source-formats.js";
import { unusableFault } from "./directives.js";

function allTags(text: string): Tag[] {
  return findTags(text, () => true);
}

function spell({ name, kind }: Tag): string {
  const spellings = { opening: `<${name}>`, closing: `</${name}>`, empty: `<${name}/>` };
  return printable(spellings[kind]);
}

/** The tags of each name that is closed as often as it is opened; none if those cross. */
function pairedTags(tags: readonly Tag[]): Tag[] {
  const depths = new Map<string, number>();
  const steps = { opening: 1, closing: -1, empty: 0 };
  for (const { name, kind } of tags) depths.set(name, (depths.get(name) ?? 0) + steps[kind]);
  const paired = tags.filter(({ name }) => depths.get(name) === 0);
  return misnestedTag(paired) ? [] : paired;
}

function unknownFault(tag: Tag): Finding {
  const advice = "Tags are not translated: copy them from the source, letter for letter.";
  return error("unknown-tag", `the tag ${spell(tag)} is not in the source. ${advice}`, tag);
}

function unpairedFault(tag: Tag): Finding {
  const problem = tag.kind === "opening" ? "is never closed" : "closes no tag, or not the latest";
  const advice = "Pair the tags as the source does.";
  return error("unpaired-tag", `the tag ${spell(tag)} ${problem}. ${advice}`, tag);
}

/** A form for a few numbers may follow either source, so it needs only the tags of both. */
function missingFaults(tags: readonly Tag[], { message, source, mayOmit }: Standard): Finding[] {
  const namesIn = (some: readonly Tag[]): Set<string> => new Set(some.map(({ name }) => name));
  const settled = namesIn(tags);
  const inSingular = namesIn(allTags(message.id));
  return pairedTags(allTags(source.format)).flatMap((tag) => {
    if (settled.has(tag.name) || (mayOmit && !inSingular.has(tag.name))) return [];
    settled.add(tag.name);
    const advice = "Put it where it belongs in the sentence.";
    return warning("missing-tag", `the tag ${spell(tag)} is missing. ${advice}`);
  });
}

export function tagFaults(text: string, standard: Standard): Finding[] {
  const { message, isPartial } = standard;
  const tooMany = bracketObjection(text, message);
  if (tooMany) return [unusableFault(tooMany)];

  const sources = [allTags(message.id), allTags(message.plural ?? "")];
  const known = sources.flat();
  const paired = new Set(sources.flatMap(pairedTags).map(({ name }) => name));
  const tags = allTags(text);
  const added = addedPair(text, message);
  // With no pair in the source, nothing says that the message is rich text.
  if (paired.size === 0) return added && !isPartial ? [asWarning(unknownFault(added))] : [];

  // Where the source has text such as "<file>", a translation may have "<Datei>".
  const lookalikes = new Set(known.map(({ name }) => name).filter((name) => !paired.has(name)));
  const isText = ({ name, kind }: Tag): boolean =>
    lookalikes.has(name) || (lookalikes.size > 0 && kind === "opening" && !paired.has(name));
  const counted = tags.filter((tag) => !isText(tag));
  const unknown = unknownTag(counted, known) ?? added;
  if (unknown) return [unknownFault(unknown)];
  const unpaired = misnestedTag(counted);
  return unpaired ? [unpairedFault(unpaired)] : missingFaults(counted, standard);
}
