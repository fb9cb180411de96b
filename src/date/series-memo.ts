// Remembers what Intl says of a zone or a calendar at points in time, since asking takes
// microseconds. Both the names and the points may come from a request, so both are bounded.

import { detach, remember } from "../locale/memo.js";

/**
 * Keeps at most `limit` values, for all names together. A full cache starts again, so that a hit
 * needs no upkeep. What `compute` throws is not remembered.
 */
export function memoizeSeries<Value>(
  limit: number,
  compute: (name: string, point: number) => Value,
): (name: string, point: number) => Value {
  const byName = new Map<string, Map<number, Value>>();
  let count = 0;
  return (name, point) => {
    const known = byName.get(name)?.get(point);
    if (known !== undefined) return known;
    const value = compute(name, point);
    if (count >= limit) {
      byName.clear();
      count = 0;
    }
    const series = byName.get(name) ?? remember(byName, detach(name), new Map<number, Value>());
    series.set(point, value);
    count++;
    return value;
  };
}
