// The tags of rich text: <name>, </name> and <name/>. They have no attributes, and are never HTML.

export interface Tag {
  readonly name: string;
  readonly kind: "opening" | "closing" | "empty";
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
}

/** The groups are the name in `</name>`, the name in `<name>`, and the slash of `<name/>`. */
const TAG = /<\/([^\s<>/%]+)>|<([^\s<>/%]+)( ?\/)?>/g;

/** The tags of `text` whose names count, in order. All else is text. */
export function findTags(text: string, counts: (name: string) => boolean): Tag[] {
  const tags: Tag[] = [];
  if (!text.includes("<")) return tags;
  for (const match of text.matchAll(TAG)) {
    const [written, closed, opened, slash] = match;
    const name = closed ?? (opened as string);
    if (!counts(name)) continue;
    const unlessClosing = slash ? "empty" : "opening";
    const kind = closed ? "closing" : unlessClosing;
    tags.push({ name, kind, start: match.index, end: match.index + written.length });
  }
  return tags;
}

/** The first tag that closes out of turn, or else one that is never closed. */
export function misnestedTag(tags: readonly Tag[]): Tag | undefined {
  const open: Tag[] = [];
  for (const tag of tags) {
    if (tag.kind === "opening") open.push(tag);
    if (tag.kind === "closing" && open.pop()?.name !== tag.name) return tag;
  }
  return open.at(-1);
}

/** The first of `tags` that `known` lacks. `<br/>` and `<br>` are different tags. */
export function unknownTag(tags: readonly Tag[], known: readonly Tag[]): Tag | undefined {
  return tags.find(
    ({ name, kind }) => !known.some((other) => other.name === name && other.kind === kind),
  );
}

/** By name, whatever that is: an opening tag that a later one closes. */
export function pairsIn(text: string): Map<string, Tag> {
  const opened = new Map<string, Tag>();
  const pairs = new Map<string, Tag>();
  for (const tag of findTags(text, () => true)) {
    const opening = opened.get(tag.name);
    if (opening && tag.kind === "closing") pairs.set(tag.name, opening);
    if (!opening && tag.kind === "opening") opened.set(tag.name, tag);
  }
  return pairs;
}
