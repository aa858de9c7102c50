// A line's properties at one moment, by which it is seen whether a format has changed them.

import { getterOf } from "../../runtime/for-loggers.js";
import { setProperty } from "../guard/edits.js";

type Fields = Record<string, unknown>;

/** Key, value, key, value. That is far sooner made and compared than an object. */
export type Snapshot = readonly unknown[];

const SPLAT = Symbol.for("splat");

/** The line may be the caller's own object, whose getters are not ours to run. A getter stands for its value. */
function valueIn(line: Fields, key: string, mayHaveGetters: boolean): unknown {
  return (mayHaveGetters ? getterOf(line, key) : undefined) ?? line[key];
}

export function snapshotOf(line: Fields): Snapshot {
  const snapshot: unknown[] = [];
  // Only a line that winston has put together has the call's arguments.
  const mayHaveGetters = !(SPLAT in line);
  for (const key in line) snapshot.push(key, valueIn(line, key, mayHaveGetters));
  return snapshot;
}

export function isAsAt(snapshot: Snapshot, line: Fields): boolean {
  const mayHaveGetters = !(SPLAT in line);
  let index = 0;
  for (const key in line) {
    if (key !== snapshot[index++] || !Object.is(valueIn(line, key, mayHaveGetters), snapshot[index++])) return false;
  }
  return index === snapshot.length;
}

export function objectOf(snapshot: Snapshot): Fields {
  const line: Fields = {};
  for (let index = 0; index < snapshot.length; index += 2)
    setProperty(line, snapshot[index] as string, snapshot[index + 1]);
  return line;
}
