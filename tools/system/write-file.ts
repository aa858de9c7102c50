import { writeFileSync, type WriteFileOptions } from "node:fs";

/** Node's error names the file only if opening it fails. A full disk or a limit on size strikes later. */
export function writeFile(path: string, content: string | Buffer, options?: WriteFileOptions): void {
  try {
    writeFileSync(path, content, options);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.path === undefined) failure.message += ` '${path}'`;
    throw failure;
  }
}
