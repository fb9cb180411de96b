// Takes a BCP 47 or POSIX locale name apart. A malformed name gives undefined.

/** The parts of a name, each in the letter case that BCP 47 gives it. */
export interface LocaleName {
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** `valencia` in both `ca-valencia` and `ca@valencia`; `formal` in `de_DE_formal`. */
  readonly variant: string | undefined;
  /** The value of `-u-nu-`. */
  readonly numberingSystem: string | undefined;
  /** The value of `-u-ca-`. */
  readonly calendar: string | undefined;
}

/** No real name comes near this. It bounds the work on a name that a stranger sent. */
const LONGEST_NAME = 255;

/**
 * `language[-script][-region][-more]…[.charset][@modifier]`, in lower case and with `-` for `_`:
 * - `zh-hant-tw` has a script of four letters, and a region of two; `es-419` one of three digits.
 * - `zh-cmn-hant` has an extended language before them, which counts as its variant.
 * - `de-de-formal` and `ar-u-nu-arab` have more, which is variants and extensions.
 * - `sr-rs.utf-8@latin` has a charset, which is not captured, and a modifier.
 */
const NAME =
  /^(?<language>[a-z]{2,3})(?:-(?<extended>[a-z]{3})(?=-))?(?:-(?<script>[a-z]{4}))?(?:-(?<region>[a-z]{2}|\d{3}))?(?<more>(?:-\w+)*)(?:\.\w+(?:[-.]\w+)*)?(?:@(?<modifier>.+))?$/;

/** The `-u-` and `-t-` extensions, which hold preferences and do not name a kind of language. */
const EXTENSIONS = /-[ut](-\w{2,})+/g;

/** The POSIX `@modifier`s that stand for a script. */
const SCRIPT_MODIFIERS = /* @__PURE__ */ new Map([
  ["arabic", "arab"],
  ["cyrillic", "cyrl"],
  ["cyrl", "cyrl"],
  ["devanagari", "deva"],
  ["latin", "latn"],
  ["latn", "latn"],
]);

/** In lower case, with `-` for `_`, and with what other systems write put as `NAME` has it. */
function respell(name: string): string {
  return (
    name
      .toLowerCase()
      .replaceAll("_", "-")
      // Android's resources: pt-rBR.
      .replace(/^(\w+)-r(\w\w)$/, "$1-$2")
      // Java and Android's locales: zh_CN_#Hans, and en_US_#u-fw-mon.
      .replace(/(-\w+)?-+#(\w{4})\b/, "-$2$1")
      .replace("#", "")
      // Windows: zh-CHS and zh-CHT.
      .replace(/^zh-ch([st])\b/, "zh-han$1")
      // These tell of a system's currency and collation, and of no kind of language.
      .replace(/[-@](euro|posix)$/, "")
  );
}

/** Whether `name` is C or POSIX, with or without a charset. */
export function isCLocale(name: string): boolean {
  return /^(c|posix)(\.|$)/i.test(name);
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function parseLocaleName(name: string): LocaleName | undefined {
  const groups = NAME.exec(respell(name.slice(0, LONGEST_NAME)))?.groups ?? {};
  const { language, extended, script, region, more = "", modifier = "" } = groups;
  if (!language) return undefined;
  const modifierScript = SCRIPT_MODIFIERS.get(modifier);
  const namedScript = script ?? modifierScript;
  const variantSubtags = more.replace(EXTENSIONS, "").slice(1);
  const variantModifier = modifierScript ? "" : modifier;
  return {
    language,
    script: namedScript && capitalize(namedScript),
    region: region?.toUpperCase(),
    variant: extended || variantSubtags || variantModifier || undefined,
    numberingSystem: /-nu-(\w+)/.exec(more)?.[1],
    calendar: /-ca-([a-z\d]{3,8}(-[a-z\d]{3,8})?)(-|$)/.exec(more)?.[1],
  };
}
