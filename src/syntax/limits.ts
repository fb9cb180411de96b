// The stated limits. Each is checked before the work that it bounds.

/** Width, numeric precision, and the digits that a decimal string stands for. */
export const MAX_DIGITS = 100_000;
/** The `n` of `%n$`: glibc's NL_ARGMAX. */
export const MAX_POSITION = 4096;
/** The result, in UTF-16 units. */
export const MAX_RESULT: number = 2 ** 26;
