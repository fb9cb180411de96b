// The flags of a directive, by what they mean.

export interface Flags {
  /** `-` pads on the right. */
  readonly left: boolean;
  /** `+` signs a number that is not negative. */
  readonly plus: boolean;
  /** A space stands in the place of a plus sign. */
  readonly space: boolean;
  /** `#` */
  readonly alternate: boolean;
  /** `0` pads with zeros. */
  readonly zero: boolean;
  /** `'` groups the digits. */
  readonly group: boolean;
  /** `I` uses the locale's own digits. */
  readonly native: boolean;
}

/** Other characters, such as the flags of a dialect, are ignored. */
export function readFlags(written: string): Flags {
  return {
    left: written.includes("-"),
    plus: written.includes("+"),
    space: written.includes(" "),
    alternate: written.includes("#"),
    zero: written.includes("0"),
    group: written.includes("'"),
    native: written.includes("I"),
  };
}

export const NO_FLAGS: Flags = /* @__PURE__ */ readFlags("");
