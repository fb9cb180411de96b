// Binary data as bytes. `instanceof` would refuse data from another realm, such as a frame or Jest.

/** Undefined if `data` is neither a buffer nor a view of one. */
export function bytesOf(data: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return /ArrayBuffer/.test({}.toString.call(data))
    ? new Uint8Array(data as ArrayBuffer)
    : undefined;
}
