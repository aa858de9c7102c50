interface Host {
  readonly Buffer?: { from(buffer: ArrayBufferLike): { latin1Slice?(start: 0, end: number): string } };
  readonly TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };
}

/**
 * Makes a string of the first so many bytes, in the host's quickest way.
 * None may be from 0x80 to 0x9f, which TextDecoder reads as Windows-1252.
 */
export function latin1Decoder(bytes: Uint8Array): (length: number) => string {
  const host = globalThis as unknown as Host;
  try {
    // What Node's `toString("latin1")` calls. It is undocumented, and polyfills lack it.
    const view = host.Buffer?.from(bytes.buffer);
    if (view?.latin1Slice) return (length) => view.latin1Slice!(0, length);
    const decoder = new host.TextDecoder("latin1");
    return (length) => decoder.decode(bytes.subarray(0, length));
  } catch {
    // Some hosts have no TextDecoder, or one that knows only UTF-8.
    return (length) => String.fromCharCode(...bytes.subarray(0, length));
  }
}
