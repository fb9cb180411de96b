// Cuts the directives out of a literal format, in types. This is all the work that each format
// costs the compiler: it remembers what it has worked out for the same list of directives.

/** The union of a text's characters. */
export type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

export type Digit = Characters<"0123456789">;
export type Flag = Characters<"-+ #0'I">;
export type Length = Characters<"hlqjztL">;

/** What may stand between a directive's % or name and its conversion. */
type Modifier = Digit | Flag | Length | Characters<"$*.">;

/** More would come near the compiler's limit on recursion. */
export type MostDirectives = 300;

/** Stands last in a list for all the directives after those. No directive is spelled so. */
export type TooMany = "and more";

/** Moves `Text` to `Taken`, up to its first character that is no modifier and with it. */
type ToConversion<Text, Taken extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Modifier | "w"
    ? Text extends `wf${infer Bits}`
      ? ToConversion<Bits, `${Taken}wf`>
      : ToConversion<Rest, `${Taken}${First}`>
    : [directive: `${Taken}${First}`, rest: Rest]
  : [directive: Taken, rest: ""];

type Cut<Text> = Text extends `(${infer Name})${infer Rest}`
  ? ToConversion<Rest, `(${Name})`>
  : ToConversion<Text, "">;

/** In order, valid or not, and without their %: `"%s: %.2f"` has `["s", ".2f"]`. */
export type Directives<Text, Found extends unknown[] = []> = Text extends `${string}%${infer After}`
  ? Found["length"] extends MostDirectives
    ? [...Found, TooMany]
    : Cut<After> extends [infer Directive, infer Rest]
      ? Directives<Rest, [...Found, Directive]>
      : never
  : Found;
