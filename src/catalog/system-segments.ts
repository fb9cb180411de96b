// The system-dependent parts of C formats, as on 64-bit glibc.

/** What a macro of <inttypes.h> stands for, as PRIu64 for `lu`; undefined for any other name. */
export function expandMacro(name: string): string | undefined {
  const [, conversion, size = ""] =
    /^PRI([diouxX])((?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/.exec(name) ?? [];
  return conversion && (/64|MAX|PTR|FAST[13]/.test(size) ? "l" : "") + conversion;
}

/** Expands the macros in the directives of a PO string. `%%` is matched only to be passed over. */
export function expandMacros(text: string): string {
  if (!text.includes("<PRI")) return text;
  return text.replace(/%%|(%[-+ #'I\d$*.]*)<(\w+)>/g, (whole, start?: string, name = "") => {
    const expansion = expandMacro(name);
    return expansion ? start + expansion : whole;
  });
}
