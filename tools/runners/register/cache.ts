// What `register` has compiled, kept between runs. A warm start loads this and no compiler.

import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { hashOf } from "../../../transformer/hash.js";
import { cachePath, readCached, writeCached } from "../../system/cache-file.js";
import { stampAsOf, stampOf } from "../../system/paths.js";

/** Each path that a project's types came from, with its state then. A directory's path ends in a slash. */
type Inputs = readonly (readonly [path: string, state: string])[];

interface Entry<Value> {
  /** The file that lists the inputs. The entries of one program share it, and it is named for its text. */
  readonly inputs: string;
  readonly value: Value;
}

/** Older lists of inputs are removed. */
const MOST_LISTS = 64;

/** Of a directory, only what could add a source counts: a program may write its log beside its code. */
function stateOf(path: string): string {
  if (!path.endsWith("/")) return stampOf(path);
  const entries = existsSync(path) ? readdirSync(path, { withFileTypes: true }) : [];
  const counted = entries.filter(
    (entry) => entry.isDirectory() || /\.[cm]?tsx?$|^(tsconfig|package)\.json$/.test(entry.name),
  );
  return counted.map(({ name }) => name).join("/");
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

  /** `variant` keeps apart what different hosts make of one file. */
  constructor(private readonly variant: string) {}

  /** For such a file, neither an entry nor a compiler that is already running can be trusted. */
  hasChangedSinceStart(source: string): boolean {
    return stampAsOf(this.startedAt, source) === undefined;
  }

  get(source: string): Value | undefined {
    const entry = readCached<Entry<Value>>(this.entryPath(source));
    if (entry === undefined) return undefined;
    if (!this.holds.has(entry.inputs)) {
      this.holds.set(
        entry.inputs,
        readCached<Inputs>(entry.inputs)?.every(([path, state]) => stateOf(path) === state) === true,
      );
    }
    return this.holds.get(entry.inputs) ? entry.value : undefined;
  }

  /** `paths` lists all that went into `program`. Where nothing can be written, nothing is kept. */
  set(source: string, value: Value, program: object, paths: () => readonly string[]): void {
    const path = this.entryPath(source);
    if (!this.lists.has(program)) this.lists.set(program, this.writeList(join(dirname(path), "inputs"), paths()));
    const inputs = this.lists.get(program);
    if (inputs !== undefined) writeCached(path, { inputs, value });
  }

  private entryPath(source: string): string {
    return cachePath(dirname(source), this.variant + source);
  }

  /** Undefined if a file has changed since the compiler may have read it. */
  private writeList(directory: string, paths: readonly string[]): string | undefined {
    const inputs = paths.map((path) => [path, stateOf(path)]);
    if (paths.some((path) => !path.endsWith("/") && this.hasChangedSinceStart(path))) return undefined;
    const list = join(directory, hashOf(inputs));
    if (!writeCached(list, inputs)) return undefined;
    prune(directory);
    return list;
  }
}
