// Finds the most similar of many texts. Similarity is msgmerge's: the share of the characters of
// two texts that is left after the fewest insertions and deletions that make them equal.
// An index names a few candidates and only those are compared, so time stays near linear. In a
// large set, a text that shares nothing rare with the one sought can be missed.

export interface Match {
  /** Into the texts that were indexed. */
  readonly index: number;
  readonly similarity: number;
}

/** As in msgmerge. A match must be above it. */
const THRESHOLD = 0.6;
const GRAM_LENGTH = 3;
/** How many entries of the index one search reads, from its rarest features on. */
const MOST_VISITS = 1000;
const MOST_CANDIDATES = 10;
/** Comparing takes time by the square of the edits. More than this is a rewrite in any case. */
const MOST_EDITS = 1000;

/** The fewest insertions and deletions that turn `a` into `b` (Myers, 1986), if at most `limit`. */
function editDistance(a: string, b: string, limit: number): number | undefined {
  if (Math.abs(a.length - b.length) > limit) return undefined;
  // For each diagonal, how far into `a` the edits so far can reach.
  const reach: number[] = Array(2 * limit + 3).fill(-1);
  const middle = limit + 1;
  for (let edits = 0; edits <= limit; edits++) {
    for (let diagonal = -edits; diagonal <= edits; diagonal += 2) {
      const byDeleting = (reach[middle + diagonal - 1] as number) + 1;
      const byInserting = reach[middle + diagonal + 1] as number;
      let inA = Math.max(byDeleting, byInserting);
      while (inA < a.length && a.charCodeAt(inA) === b.charCodeAt(inA - diagonal)) inA++;
      if (inA >= a.length && inA - diagonal >= b.length) return edits;
      reach[middle + diagonal] = inA;
    }
  }
  return undefined;
}

/** From 0 to 1; and 0 for any that is below `least`, which is much quicker to tell. */
export function similarity(a: string, b: string, least = 0): number {
  if (a === b) return 1;
  const total = a.length + b.length;
  const edits = editDistance(a, b, Math.min(Math.ceil(total * (1 - least)), MOST_EDITS));
  const found = edits === undefined ? 0 : (total - edits) / total;
  return found < least ? 0 : found;
}

/** Runs of letters suit short texts and any script; pairs of words are rare even in a large set. */
function featuresOf(text: string): Set<string> {
  const padded = `  ${text.toLowerCase()}  `;
  const features = new Set<string>();
  for (let at = 0; at + GRAM_LENGTH <= padded.length; at++) {
    features.add(padded.slice(at, at + GRAM_LENGTH));
  }
  const words = padded.split(/\s+/);
  for (let at = 1; at < words.length; at++) features.add(`${words[at - 1]}\n${words[at]}`);
  return features;
}

function indexFeatures(texts: readonly string[]): Map<string, number[]> {
  const holders = new Map<string, number[]>();
  texts.forEach((text, index) => {
    for (const feature of featuresOf(text)) {
      const known = holders.get(feature);
      if (known) known.push(index);
      else holders.set(feature, [index]);
    }
  });
  return holders;
}

/** The few of `indices` with the highest scores, best first. */
function best(indices: readonly number[], scoreOf: (index: number) => number): number[] {
  const leaders: { index: number; score: number }[] = [];
  let lowest = 0;
  for (const index of indices) {
    const score = scoreOf(index);
    if (score <= lowest) continue;
    const place = leaders.findLastIndex((leader) => leader.score >= score) + 1;
    leaders.splice(place, 0, { index, score });
    if (leaders.length > MOST_CANDIDATES) lowest = leaders.pop()?.score ?? 0;
  }
  return leaders.map(({ index }) => index);
}

/** Returns a search, which gives the most similar of `texts`: several if they are equally so. */
export function createSearch(texts: readonly string[]): (sought: string) => Match[] {
  const holders = indexFeatures(texts);
  const lengths = Uint32Array.from(texts, (text) => text.length);
  /** How many features each text shares with the one sought. All are 0 between searches. */
  const shared = new Uint16Array(texts.length);

  const candidatesFor = (sought: string): number[] => {
    const lists = [...featuresOf(sought)].map((feature) => holders.get(feature) ?? []);
    const seen: number[] = [];
    let visits = 0;
    for (const list of lists.sort((a, b) => a.length - b.length)) {
      for (let at = 0; at < list.length && visits < MOST_VISITS; at++, visits++) {
        const index = list[at] as number;
        if (shared[index] === 0) seen.push(index);
        shared[index] = (shared[index] as number) + 1;
      }
    }
    // A long text shares many features by chance, so each counts for less.
    const scoreOf = (index: number): number =>
      (shared[index] as number) / (sought.length + (lengths[index] as number));
    const candidates = best(seen, scoreOf);
    for (const index of seen) shared[index] = 0;
    return candidates;
  };

  return (sought) => {
    let matches: Match[] = [];
    for (const index of candidatesFor(sought)) {
      const least = matches[0]?.similarity ?? THRESHOLD;
      const found = similarity(sought, texts[index] as string, least);
      if (found > least) matches = [];
      if (found > THRESHOLD) matches.push({ index, similarity: found });
    }
    return matches;
  };
}
