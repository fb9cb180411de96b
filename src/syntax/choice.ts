// Refuses a word that is not among those allowed, by naming them.

export function checkChoice(option: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new TypeError(`${option} must be ${choices.join(" or ")}`);
}
