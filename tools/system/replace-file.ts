import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { SetupError } from "./setup-error.js";
import { writeFile } from "./write-file.js";

/** False where the system does not let this user give the file away. */
function tryChown(path: string, { uid, gid }: Stats): boolean {
  try {
    chownSync(path, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/**
 * Writes one of the user's files through a second file, so that a failed write loses nothing. Where that file could not
 * take its place, for its owner or its other links, the second file only keeps the old text until the write is done.
 */
export function replaceFile(path: string, bytes: Buffer): void {
  const target = realpathSync(path);
  const temporary = `${target}.${process.pid}.tmp`;
  const stats = statSync(target);
  accessSync(target, constants.W_OK);
  try {
    writeFileSync(temporary, bytes, { mode: 0o600 });
    if (stats.nlink === 1 && tryChown(temporary, stats)) {
      chmodSync(temporary, stats.mode);
      return renameSync(temporary, target);
    }
    writeFileSync(temporary, readFileSync(target));
  } catch (error) {
    rmSync(temporary, { force: true });
    throw new SetupError(`${(error as Error).message}; ${target} was left as it was`);
  }
  try {
    writeFile(target, bytes);
  } catch (error) {
    throw new SetupError(
      `${(error as Error).message}; the earlier text of ${target} is in ${temporary}, so copy it back`,
    );
  }
  rmSync(temporary);
}
