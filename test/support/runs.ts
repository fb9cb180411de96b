const IS_THOROUGH = process.env.RUNS === "all";

/** How many cases a property gets: all of `count` under RUNS=all, as in CI, and otherwise a tenth. */
export const runs = (count: number) => (IS_THOROUGH ? count : Math.ceil(count / 10));
