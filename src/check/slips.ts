// Ways of mistyping a directive that have a name and an evident correction.

import type { DiagnosticCode } from "./diagnostic.js";

export interface Slip {
  readonly code: DiagnosticCode;
  /** Global. A match that `correct` leaves as it is does not count. */
  readonly pattern: RegExp;
  readonly correct: (whole: string, ...groups: string[]) => string;
  readonly problem: string;
  /** Whether the slip can leave a valid format, which then only prints the wrong thing. */
  readonly silent?: true;
}

// Each pattern takes `%%` and whole directives first where it must, so as not to start inside one.
export const SLIPS: readonly Slip[] = [
  {
    code: "invisible-mark",
    pattern: /%%|%(?:\([^()]{1,80}\)|[-+#'.*$\d\p{Cf}]){0,40}(?:[hlL]\p{Cf}{0,4}){0,2}[a-zA-Z]/gu,
    correct: (whole) => whole.replace(/\p{Cf}/gu, ""),
    problem:
      "has an invisible character in it, such as a direction mark. Put that before or after the placeholder.",
  },
  {
    code: "full-width-sign",
    pattern: /%%|[%％﹪٪](?:[(（]\w{1,80}[)）]|[-+#'.*$\d＄．０-９]){0,20}[a-zA-Zａ-ｚＡ-Ｚ]/g,
    correct: (whole) => whole.normalize("NFKC").replace("٪", "%"),
    problem:
      "has a full-width or look-alike sign, such as ％ for %. Type the placeholder with plain Latin characters.",
  },
  {
    code: "percent-before-number",
    pattern:
      /%%((?:\d{1,4}\$|\(\w{1,80}\))?[.\d']{0,6}l{0,2}[diufgs])(?![a-z])(?:%(?![%\w(]))?|%%/g,
    correct: (whole, directive) => (directive ? `%%%${directive}` : whole),
    problem:
      "prints a percent sign and a letter, not the number. It takes three signs: %% for the percent sign, then the placeholder.",
  },
  {
    code: "reversed-directive",
    pattern:
      /%[-+#'.*$\d]{0,20}[%a-zA-Z]{1,3}|(?<![a-zA-Z])(\d{1,2}\$)?(l{0,2}[sdiufc])(?:\$(\d{1,2}))?%(?!%)/g,
    correct: (whole, before = "", letters, after) =>
      letters ? `%${after ? `${after}$` : before}${letters}` : whole,
    problem: "is back to front. The % comes first, in right-to-left text too.",
  },
  {
    code: "space-in-directive",
    pattern: /%%|%\s?(?:\d{1,2}\s?\$|\(\w{1,80}\))\s?[a-zA-Z]|%\ss\b/g,
    correct: (whole) => whole.replace(/\s/g, ""),
    problem: "has a space in it. Remove the space.",
    silent: true,
  },
  {
    code: "missing-dollar",
    pattern: /%%|%\$?([1-9])(?=[a-zA-Z])[a-zA-Z]{1,3}/g,
    correct: (whole, position) => (position ? whole.replace(/\$?\d/, () => `${position}$`) : whole),
    problem: "does not name an argument: that takes a $ after the number, as in %1$s.",
    silent: true,
  },
];
