// The system-dependent parts of C formats, as on 64-bit glibc. An unknown macro is left as it is.

import { replaceEach } from "./charsets/batched-replace.js";

const MACRO = /^PRI([diouxX])((?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/;

/** The sizes whose type is `long`. */
const LONG_SIZES = ["64", "LEAST64", "FAST16", "FAST32", "FAST64", "MAX", "PTR"];

/** A directive up to and with its macro. `%%` is matched only to be passed over. */
const MACRO_DIRECTIVE = /%%|%[-+ #'I\d$*.]*<\w+>/g;

/** What a macro of <inttypes.h> stands for, as PRIu64 for `lu`; undefined for any other name. */
export function expandMacro(name: string): string | undefined {
  const [, conversion, size = ""] = MACRO.exec(name) ?? [];
  return LONG_SIZES.includes(size) ? `l${conversion}` : conversion;
}

export function hasMacros(text: string): boolean {
  return text.includes("<PRI");
}

/** Expands the macros in the directives of a PO string. */
export function expandMacros(text: string): string {
  if (!hasMacros(text)) return text;
  return replaceEach(text, MACRO_DIRECTIVE, (written) => {
    const [start, name = ""] = written.split(/[<>]/);
    const expansion = expandMacro(name);
    return expansion ? start + expansion : written;
  });
}
