// On Linux a file's name can hold bytes that are not UTF-8. In a string, we keep each such byte as
// a lone surrogate from U+DC80 to U+DCFF, which no valid text has.

const FIRST_SURROGATE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;

/** Decodes text that holds file names, so that `onDisk` can give the same bytes back. */
export function decodeNames(bytes: Buffer): string {
  const text = bytes.toString();
  if (!text.includes('\ufffd')) return text;
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, 'latin1');
    return Buffer.from(part.toString()).equals(part)
      ? part.toString()
      : String.fromCharCode(...[...part].map((byte) => FIRST_SURROGATE + byte));
  });
}

/** Turns text from `decodeNames` into what the file system and git expect. */
export function onDisk(text: string): string | Buffer {
  if (!STRAY_BYTE.test(text)) return text;
  return Buffer.concat(
    text
      .split(STRAY_BYTE)
      .map((part, index) =>
        index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - FIRST_SURROGATE),
      ),
  );
}

/** Makes a name from `decodeNames` fit for JSON: a byte that is not UTF-8 becomes U+FFFD. */
export function asText(name: string): string {
  return onDisk(name).toString();
}
