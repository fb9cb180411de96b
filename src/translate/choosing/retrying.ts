// Loads that are made once, but tried again after a failure: at once at first, then after ever
// longer pauses.

export interface Loads<Loaded> {
  /** Requests that come while it loads wait for the same load. Undefined if that failed. */
  readonly get: (key: string) => Promise<Loaded | undefined>;
  /** Forgets the failed loads, unless there is a pause. It tells whether there were any to forget. */
  readonly renew: () => boolean;
  readonly failed: ReadonlySet<string>;
}

/** After this many failed loads in a row, there is a pause before the next. */
const QUICK_TRIES = 3;
// In milliseconds. Each pause is twice the one before.
const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 60_000;

function pauseAfter(failures: number): number {
  if (failures < QUICK_TRIES) return 0;
  return Math.min(FIRST_PAUSE * 2 ** (failures - QUICK_TRIES), LONGEST_PAUSE);
}

export function retryingLoads<Loaded>(
  load: (key: string) => Promise<Loaded>,
  onFailure: (key: string, cause: unknown) => void,
): Loads<Loaded> {
  const loads = new Map<string, Promise<Loaded | undefined>>();
  const failed = new Set<string>();
  let failures = 0;
  let retryTime = 0;

  const attempt = async (key: string): Promise<Loaded | undefined> => {
    try {
      const loaded = await load(key);
      failures = 0;
      return loaded;
    } catch (error) {
      failed.add(key);
      failures++;
      retryTime = Date.now() + pauseAfter(failures);
      onFailure(key, error);
      return undefined;
    }
  };

  return {
    get: (key) => {
      const loading = loads.get(key) ?? attempt(key);
      loads.set(key, loading);
      return loading;
    },
    renew: () => {
      if (failed.size === 0 || Date.now() < retryTime) return false;
      for (const key of failed) loads.delete(key);
      failed.clear();
      return true;
    },
    failed,
  };
}
