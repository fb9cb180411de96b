// The values that are formatted: thousands of argument lists, the same in every process.

// biome-ignore lint/suspicious/noExplicitAny: each workload knows the types of its own rows
export type Row = readonly any[];

export const ROW_COUNT = 4096;

let state = 1;

/** From 0 up to 1, by Park and Miller's generator, so that no branch can be foretold. */
export function random(): number {
  const modulus = 2 ** 31 - 1;
  state = (state * 48_271) % modulus;
  return state / modulus;
}

export function below(bound: number): number {
  return Math.floor(random() * bound);
}

export function pick<Item>(items: readonly Item[]): Item {
  return items[below(items.length)] as Item;
}

/** From 10^least to 10^most, with each magnitude as likely as any other. */
export function anyMagnitude(least: number, most: number): number {
  return 10 ** (least + random() * (most - least));
}

/** Of one to nine digits. */
export function anyInteger(): number {
  return Math.floor(anyMagnitude(0, 9));
}

/** From a cent to a thousand million. */
export function anyAmount(): number {
  return anyMagnitude(-2, 9);
}

export function rows(make: () => Row, count: number = ROW_COUNT): Row[] {
  return Array.from({ length: count }, make);
}

const NAMES = ["Ada", "Grace", "Linus", "Margaret", "Dennis", "Barbara", "Ken"];

export function anyName(): string {
  return `${pick(NAMES)}${below(600)}`;
}
