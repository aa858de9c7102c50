import { isUtf8 } from "node:buffer";
import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";

/** Writes one of the user's files through a second file, so that a failed write loses nothing. */
export function replaceFile(path: string, bytes: Buffer): void {
  const target = realpathSync(path);
  const temporary = `${target}.${process.pid}.tmp`;
  accessSync(target, constants.W_OK);
  try {
    writeFileSync(temporary, bytes);
    chmodSync(temporary, statSync(target).mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

const BEYOND_ASCII = /[^\0-\x7f]+/g;

/**
 * An edited text, in the encoding that the file has and with its byte-order mark. Undefined where some of its bytes
 * would be lost.
 */
export function inEncodingOf(path: string, text: string): Buffer | undefined {
  const bytes = readFileSync(path);
  if (bytes.toString("hex", 0, 2) === "fffe" || bytes.toString("hex", 0, 2) === "feff") {
    const units = Buffer.from(`\uFEFF${text}`, "utf16le");
    return bytes.length % 2 === 1 ? undefined : bytes[0] === 0xfe ? units.swap16() : units;
  }
  const marked = bytes.toString("hex", 0, 3) === "efbbbf" ? `\uFEFF${text}` : text;
  if (isUtf8(bytes)) return Buffer.from(marked);
  // An older encoding, such as Latin-1, was read with losses. Each stretch that is not ASCII gets its own bytes back.
  if (String(marked.match(BEYOND_ASCII)) !== String(bytes.toString().match(BEYOND_ASCII))) return undefined;
  const stretches = bytes.toString("latin1").match(BEYOND_ASCII)!;
  return Buffer.from(
    marked.replace(BEYOND_ASCII, () => stretches.shift()!),
    "latin1",
  );
}
