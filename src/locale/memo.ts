// Remembers what a function gives for each name. Names may come from a request, so both their
// number and their length are bounded.

/** Room for all of CLDR's locales at once. */
const MOST_KEYS = 1024;
/** Several times the longest Accept-Language header that a browser sends. */
const LONGEST_KEY = 512;

/** A short slice can keep a huge string alive. A property key is a flat copy of its own. */
export function detach(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] as string;
}

/** Adds an entry within the bounds. A full cache starts again, so that a hit needs no upkeep. */
export function remember<Value>(cache: Map<string, Value>, key: string, value: Value): Value {
  if (cache.size >= MOST_KEYS) cache.clear();
  if (key.length <= LONGEST_KEY) cache.set(key, value);
  return value;
}

/** `compute` must give the same for a key each time. What it throws is not remembered. */
export function memoize<Value>(compute: (key: string) => Value): (key: string) => Value {
  const cache = new Map<string, Value>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as Value;
    if (key.length > LONGEST_KEY) return compute(key);
    const copy = detach(key);
    return remember(cache, copy, compute(copy));
  };
}
