// The error of the rules that protect users' files.

/** Its message names the file, the cause, and what to do instead. */
export class RefusalError extends Error {
  constructor(path: string, problem: string) {
    super(`${path}: ${problem}`);
  }
}
