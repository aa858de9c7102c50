// What `register` has compiled, kept between runs. A warm start loads this and no compiler.

import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { nearest, stampOf } from "../../project/paths.js";
import { PACKAGE } from "../../typescript.js";

/** Each path that a project's types came from, with its state then. A directory's path ends in a slash. */
type Inputs = readonly (readonly [path: string, state: string])[];

interface Entry<Value> {
  /** The file that lists the inputs. The entries of one program share it, and it is named for its text. */
  readonly inputs: string;
  readonly value: Value;
}

/** Older lists of inputs are removed. */
const MOST_LISTS = 64;

function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Of a directory, only what could add a source counts: a program may write its log beside its code. */
function stateOf(path: string): string {
  if (!path.endsWith("/")) return stampOf(path);
  const entries = existsSync(path) ? readdirSync(path, { withFileTypes: true }) : [];
  const counted = entries.filter(
    (entry) => entry.isDirectory() || /\.[cm]?tsx?$|^(tsconfig|package)\.json$/.test(entry.name),
  );
  return counted.map(({ name }) => name).join("/");
}

/** A file begins with the hash of the rest, so a damaged one is only a miss. */
function read<Value>(path: string): Value | undefined {
  try {
    const text = readFileSync(path, "utf8");
    return hashOf(text.slice(64)) === text.slice(0, 64) ? (JSON.parse(text.slice(64)) as Value) : undefined;
  } catch {
    return undefined;
  }
}

/** Through a second file, so that another process never reads half. */
function write(path: string, value: unknown): void {
  const json = JSON.stringify(value);
  const temporary = `${path}.${randomUUID()}`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, hashOf(json) + json);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function prune(directory: string): void {
  const lists = readdirSync(directory).map((name) => join(directory, name));
  if (lists.length <= MOST_LISTS) return;
  const byAge = lists.map((path) => ({ path, time: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
  for (const { path } of byAge.sort((a, b) => b.time - a.time).slice(MOST_LISTS)) rmSync(path, { force: true });
}

export class Cache<Value> {
  private readonly holds = new Map<string, boolean>();
  private readonly lists = new WeakMap<object, string | undefined>();
  /** No compiler has read anything before this. */
  private readonly startedAt = Date.now();

  /** `variant` keeps apart what different versions and hosts make of one file. */
  constructor(private readonly variant: string) {}

  get(source: string): Value | undefined {
    const entry = read<Entry<Value>>(this.entryPath(source));
    if (entry === undefined) return undefined;
    if (!this.holds.has(entry.inputs)) {
      this.holds.set(
        entry.inputs,
        read<Inputs>(entry.inputs)?.every(([path, state]) => stateOf(path) === state) === true,
      );
    }
    return this.holds.get(entry.inputs) ? entry.value : undefined;
  }

  /** `paths` lists all that went into `program`. Where nothing can be written, nothing is kept. */
  set(source: string, value: Value, program: object, paths: () => readonly string[]): void {
    const path = this.entryPath(source);
    try {
      if (!this.lists.has(program)) this.lists.set(program, this.writeList(join(dirname(path), "inputs"), paths()));
      const inputs = this.lists.get(program);
      if (inputs !== undefined) write(path, { inputs, value });
    } catch (error) {
      if (!(error instanceof Error && "syscall" in error)) throw error;
    }
  }

  private entryPath(source: string): string {
    const home = dirname(nearest("package.json", dirname(source)) ?? source);
    return join(home, "node_modules/.cache", PACKAGE, hashOf(this.variant + source));
  }

  /** Undefined if a file has changed since the compiler may have read it: its stamp would vouch for the old text. */
  private writeList(directory: string, paths: readonly string[]): string | undefined {
    mkdirSync(directory, { recursive: true });
    const inputs = paths.map((path) => [path, stateOf(path)]);
    const isNewer = (path: string): boolean =>
      (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0) >= this.startedAt;
    if (paths.some((path) => !path.endsWith("/") && isNewer(path))) return undefined;
    const list = join(directory, hashOf(JSON.stringify(inputs)));
    write(list, inputs);
    prune(directory);
    return list;
  }
}
