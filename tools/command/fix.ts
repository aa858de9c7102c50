// `check --fix`. The fixes are made in memory, and only then is each file written, whole.

import { readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import type { Finding } from "../../transformer/check/context.js";
import { applyEdits } from "../../transformer/edits.js";
import { PACKAGE } from "../../transformer/typescript.js";
import { certainEdits } from "../answers/fix-all.js";
import type { Files } from "../system/files.js";
import { installed } from "../system/paths.js";
import { replaceFile } from "../system/replace-file.js";
import { SetupError } from "../system/setup-error.js";
import { decode, encodeLike } from "../system/text-file.js";

/** One fix can uncover the next mistake, or have had to wait for another in its place. */
const MOST_ROUNDS = 10;

function refusal(path: string, cause: string): SetupError {
  return new SetupError(`${relative("", path)} ${cause}. No file was changed`);
}

function bytesFor(path: string, before: string, after: string): Buffer {
  const original = readFileSync(path);
  if (decode(original) !== before) throw refusal(path, "has changed during the check; run it again");
  if (!installed(PACKAGE, dirname(path)) && !before.includes(PACKAGE) && after.includes(PACKAGE))
    throw refusal(path, `would import ${PACKAGE}, which is not installed there; run \`npm install ${PACKAGE}\``);
  const bytes = encodeLike(original, after);
  if (bytes === undefined) throw refusal(path, "is in an encoding that the fix would damage; save it as UTF-8");
  return bytes;
}

/** `look` gives each file's findings, as the files are now. It gives a line for the user. */
export function fixFiles(files: Files, look: () => ReadonlyMap<string, readonly Finding[]>): string {
  const originals = new Map<string, string>();
  let mended = 0;
  for (let round = 0, before = -1; round < MOST_ROUNDS && mended > before; round++) {
    before = mended;
    for (const [path, findings] of look()) {
      const { edits, count } = certainEdits(findings);
      if (count === 0) continue;
      const text = files.textOf(path)!;
      if (!originals.has(path)) originals.set(path, text);
      files.setText(path, applyEdits(text, edits));
      mended += count;
    }
  }
  const contents = [...originals].map(([path, before]) => [path, bytesFor(path, before, files.textOf(path)!)] as const);
  for (const [path, bytes] of contents) replaceFile(path, bytes);
  const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  return mended === 0 ? "Nothing to fix." : `Fixed ${plural(mended, "mistake")} in ${plural(originals.size, "file")}.`;
}
