// Takes a BCP 47 or POSIX locale name apart. Everything comes out in lower case.

type LocaleName = readonly [
  whole?: string,
  language?: string,
  script?: string,
  region?: string,
  /** The value of `-u-nu-`. */
  system?: string,
  /** What follows the `@` of a POSIX name. */
  modifier?: string,
];

/** Whether `name` is C or POSIX, with or without a charset. */
export function isCLocale(name: string): boolean {
  return /^(c|posix)(\.|$)/i.test(name);
}

/** Empty if `name` is malformed. */
export function parseLocaleName(name: string): LocaleName {
  const pattern =
    /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:[-.]\w+)*?(?:-nu-(\w+)(?:[-.]\w+)*)?(?:@(.+))?$/;
  return (pattern.exec(name.slice(0, 255).toLowerCase().replace(/_/g, "-")) ?? []) as LocaleName;
}
