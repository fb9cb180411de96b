// The stdio functions that follow `setlocale`.

import { sprintf, vsprintf } from "../format/formatters/top-level.js";
import { bindStdio, type Stdio } from "./family.js";

const stdio = /* @__PURE__ */ bindStdio<true>({ sprintf, vsprintf });

/**
 * Prints to standard output, in order with `console.log`, and returns the bytes written.
 * @example printf("%s: %d\n", "eggs", 12); // 9
 */
export const printf: Stdio["printf"] = stdio.printf;

/**
 * Prints to a stream, and returns the bytes written.
 * @example fprintf(process.stderr, "%s\n", "done");
 */
export const fprintf: Stdio["fprintf"] = stdio.fprintf;

/**
 * Writes all of the text to a file descriptor before it returns, or throws the system's error.
 * @example dprintf(2, "%s\n", "done");
 */
export const dprintf: Stdio["dprintf"] = stdio.dprintf;

/**
 * Writes at most `size - 1` bytes of whole characters and a NUL, and returns the full length.
 * @example snprintf(null, 0, "%d", 1234); // 4
 */
export const snprintf: Stdio["snprintf"] = stdio.snprintf;

/**
 * Returns the text as new UTF-8 bytes, without a NUL.
 * @example asprintf("%c", 65); // Uint8Array [65]
 */
export const asprintf: Stdio["asprintf"] = stdio.asprintf;

/**
 * `printf` with its arguments in an array.
 * @example vprintf("%d\n", [1]);
 */
export const vprintf: Stdio["vprintf"] = stdio.vprintf;

/**
 * `fprintf` with its arguments in an array.
 * @example vfprintf(process.stderr, "%d\n", [1]);
 */
export const vfprintf: Stdio["vfprintf"] = stdio.vfprintf;

/**
 * `dprintf` with its arguments in an array.
 * @example vdprintf(2, "%d\n", [1]);
 */
export const vdprintf: Stdio["vdprintf"] = stdio.vdprintf;

/**
 * `snprintf` with its arguments in an array.
 * @example vsnprintf(new Uint8Array(8), 8, "%d", [1]);
 */
export const vsnprintf: Stdio["vsnprintf"] = stdio.vsnprintf;

/**
 * `asprintf` with its arguments in an array.
 * @example vasprintf("%d", [1]);
 */
export const vasprintf: Stdio["vasprintf"] = stdio.vasprintf;

/**
 * The X/Open name of `printf`.
 * @example nl_printf("%2$s %1$s\n", "a", "b");
 */
export const nl_printf: Stdio["nl_printf"] = stdio.nl_printf;

/**
 * The X/Open name of `fprintf`.
 * @example nl_fprintf(process.stderr, "%2$s %1$s\n", "a", "b");
 */
export const nl_fprintf: Stdio["nl_fprintf"] = stdio.nl_fprintf;

/**
 * The X/Open name of `sprintf`.
 * @example nl_sprintf("%2$s %1$s", "a", "b"); // "b a"
 */
export const nl_sprintf: Stdio["nl_sprintf"] = stdio.nl_sprintf;
