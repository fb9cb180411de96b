// The stdio functions for one formatter. Each formats first, so a bad format writes nothing.

import { writeToDescriptor } from "../files/writing/descriptor-write.js";
import type { Formatter } from "../format/formatters/formatter.js";
import type { FormatArguments } from "../format/types/arguments.js";
import { encode, type TextSink, writeToBuffer, writeToStream } from "./sinks.js";

type List = readonly unknown[];

/**
 * The whole family. All but `sprintf` and `asprintf` return a size in UTF-8 bytes.
 * @example const { printf }: Stdio = createStdio(createFormatter({ locale: "de" }));
 */
export interface Stdio<Typed extends boolean = true> {
  readonly printf: <Format extends string>(
    format: Format,
    ...args: FormatArguments<Format, Typed>
  ) => number;
  readonly fprintf: <Format extends string>(
    stream: TextSink,
    format: Format,
    ...args: FormatArguments<Format, Typed>
  ) => number;
  readonly dprintf: <Format extends string>(
    descriptor: number,
    format: Format,
    ...args: FormatArguments<Format, Typed>
  ) => number;
  readonly snprintf: <Format extends string>(
    buffer: Uint8Array | null,
    size: number,
    format: Format,
    ...args: FormatArguments<Format, Typed>
  ) => number;
  readonly asprintf: <Format extends string>(
    format: Format,
    ...args: FormatArguments<Format, Typed>
  ) => Uint8Array;
  readonly sprintf: Formatter<Typed>["sprintf"];
  readonly vprintf: (format: string, args: List) => number;
  readonly vfprintf: (stream: TextSink, format: string, args: List) => number;
  readonly vdprintf: (descriptor: number, format: string, args: List) => number;
  readonly vsnprintf: (
    buffer: Uint8Array | null,
    size: number,
    format: string,
    args: List,
  ) => number;
  readonly vasprintf: (format: string, args: List) => Uint8Array;
  readonly vsprintf: (format: string, args: List) => string;
  readonly nl_printf: Stdio<Typed>["printf"];
  readonly nl_fprintf: Stdio<Typed>["fprintf"];
  readonly nl_sprintf: Stdio<Typed>["sprintf"];
}

export function bindStdio<Typed extends boolean>({
  sprintf,
  vsprintf,
}: Pick<Formatter<Typed>, "sprintf" | "vsprintf">): Stdio<Typed> {
  type Own = Stdio<Typed>;
  const vfprintf: Own["vfprintf"] = (stream, format, args) =>
    writeToStream(stream, vsprintf(format, args));
  // Through the stream and not descriptor 1, to stay in order with console.log.
  const vprintf: Own["vprintf"] = (format, args) => vfprintf(process.stdout, format, args);
  const vdprintf: Own["vdprintf"] = (descriptor, format, args) =>
    writeToDescriptor(descriptor, vsprintf(format, args));
  const vsnprintf: Own["vsnprintf"] = (buffer, size, format, args) =>
    writeToBuffer(buffer, size, vsprintf(format, args));
  const vasprintf: Own["vasprintf"] = (format, args) => encode(vsprintf(format, args));
  const printf: Own["printf"] = (format, ...args) => vprintf(format, args);
  const fprintf: Own["fprintf"] = (stream, format, ...args) => vfprintf(stream, format, args);
  return Object.freeze({
    printf,
    fprintf,
    dprintf: (descriptor, format, ...args) => vdprintf(descriptor, format, args),
    snprintf: (buffer, size, format, ...args) => vsnprintf(buffer, size, format, args),
    asprintf: (format, ...args) => vasprintf(format, args),
    sprintf,
    vprintf,
    vfprintf,
    vdprintf,
    vsnprintf,
    vasprintf,
    vsprintf,
    nl_printf: printf,
    nl_fprintf: fprintf,
    nl_sprintf: sprintf,
  } satisfies Own);
}

/**
 * The whole family bound to one formatter: C's `printf_l` and its kin.
 * @example createStdio(createFormatter({ locale: "de" })).printf("%'.2f\n", 1234.5);
 */
export function createStdio<Typed extends boolean>(formatter: Formatter<Typed>): Stdio<Typed> {
  if (typeof formatter?.vsprintf !== "function") {
    throw new TypeError("the formatter must be from createFormatter()");
  }
  return bindStdio(formatter);
}
