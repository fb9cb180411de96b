// Where finished text goes. Each function returns the text's size in UTF-8, or throws.

import { isUint8Array } from "node:util/types";

/**
 * A Node stream, or anything else that takes text.
 * @example const lines: string[] = []; fprintf({ write: (text) => lines.push(text) }, "%d", 1);
 */
export interface TextSink {
  write(text: string): unknown;
  readonly writable?: boolean;
}

const encoder = /* @__PURE__ */ new TextEncoder();

export function encode(text: string): Uint8Array {
  return encoder.encode(text);
}

function isBrokenPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | null | undefined)?.code === "EPIPE";
}

/** The descriptor is looked at first, since merely naming `process.stdout` opens it. */
function isStandardStream(stream: TextSink): stream is TextSink & NodeJS.WriteStream {
  const { fd } = stream as { readonly fd?: number };
  return (fd === 1 && stream === process.stdout) || (fd === 2 && stream === process.stderr);
}

/** As for `console.log`, it is no error that the reader has gone, as `head` does. */
function writeToStandardStream(stream: NodeJS.WriteStream, text: string): void {
  stream.write(text, (error) => {
    // The stream is about to emit the error, which would end the process if nothing listened.
    if (isBrokenPipe(error) && stream.listenerCount("error") === 0) stream.once("error", () => {});
  });
}

export function writeToStream(stream: TextSink, text: string): number {
  if (typeof stream?.write !== "function") throw new TypeError("the stream must have write()");
  if (isStandardStream(stream) && isBrokenPipe(stream.errored)) return Buffer.byteLength(text);
  // Node would report this only later, as an event.
  if (stream.writable === false) throw new Error("the stream is closed");
  if (isStandardStream(stream)) writeToStandardStream(stream, text);
  else stream.write(text);
  return Buffer.byteLength(text);
}

/** At most `size - 1` bytes of whole characters, and a NUL. */
export function writeToBuffer(buffer: Uint8Array | null, size: number, text: string): number {
  if (buffer !== null && !isUint8Array(buffer)) {
    throw new TypeError("the buffer must be a Uint8Array or null");
  }
  const room = buffer?.length ?? 0;
  if (!Number.isInteger(size) || size < 0 || size > room) {
    throw new RangeError(
      `size must be an integer from 0 to the buffer's ${room} bytes, not ${size}`,
    );
  }
  if (buffer && size > 0) {
    const { written } = encoder.encodeInto(text, buffer.subarray(0, size - 1));
    buffer[written] = 0;
  }
  return Buffer.byteLength(text);
}
