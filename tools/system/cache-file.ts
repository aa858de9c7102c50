// What is kept between runs, under `node_modules/.cache`. Losing any of it only costs time.

import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hashOf } from "../../transformer/hash.js";
import { PACKAGE } from "../../transformer/typescript.js";
import { ownManifest } from "./manifest.js";
import { nearest, stampOf } from "./paths.js";

const HASH_LENGTH = 64;
/** The stamp tells apart two builds of ours that have one version. */
const OWN_BUILD = `${ownManifest().version} ${stampOf(__filename)}`;

/** In the package that the directory belongs to. */
export function cachePath(directory: string, key: string): string {
  const manifest = nearest("package.json", directory);
  const name = hashOf(`${OWN_BUILD} ${key}`);
  return join(manifest ? dirname(manifest) : directory, "node_modules/.cache", PACKAGE, name);
}

/** A file begins with the hash of the rest, so a damaged one is only a miss. */
export function readCached<Value>(path: string): Value | undefined {
  try {
    const text = readFileSync(path, "utf8");
    const json = text.slice(HASH_LENGTH);
    return text.startsWith(hashOf(json)) ? (JSON.parse(json) as Value) : undefined;
  } catch {
    return undefined;
  }
}

/** Through a second file, so that another process never reads half. Says whether it could be written. */
export function writeCached(path: string, value: unknown): boolean {
  const json = JSON.stringify(value);
  const temporary = `${path}.${randomUUID()}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, hashOf(json) + json);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
    return true;
  } catch {
    return false;
  }
}
