// One log call on its way through winston's formats, which are given the original values.
//
// Formats may add values, copy them, and make text of them. So the guard runs wherever text is made: before each of
// winston's own formats that make it, and on what comes out at the end. Text that a user's format has made cannot be
// taken apart again, and is searched for the hidden values.

import { setProperty } from "../../runtime/data/edits.js";
import { Guard } from "../../runtime/data/guard.js";
import { put } from "../../runtime/data/plain.js";
import { Adopter } from "../../runtime/data/stand-in.js";
import type { Key } from "../../runtime/shared/record.js";
import { dataOf, isObject } from "../../runtime/value/reflect.js";

export type Info = Record<Key, unknown>;
export type Formatted = Info | false | undefined;

export interface Format {
  readonly options?: unknown;
  transform(info: Info, options?: unknown): Formatted;
}

/** Where a format leaves the finished line, and where winston keeps a call's further arguments. */
const MESSAGE = Symbol.for("message");
export const SPLAT = Symbol.for("splat");

/** The line whose format is running. */
let current: Line | undefined;

export function currentLine(): Line | undefined {
  return current;
}

/** Runs code that begins a line. A format may log, or throw, so the line that was running is then put back. */
export function keepingLine(run: () => void): void {
  const outer = current;
  try {
    run();
  } finally {
    current = outer;
  }
}

/** A line's properties at one moment, as key, value, key, value. That is far sooner made and compared than an object. */
type Snapshot = readonly unknown[];

function snapshotOf(info: Info): Snapshot {
  const snapshot: unknown[] = [];
  try {
    for (const key in info) snapshot.push(key, info[key]);
  } catch {
    // A getter threw. The keys after it then count as changed, which is the safe side.
  }
  return snapshot;
}

function objectOf(snapshot: Snapshot): Info {
  return Object.fromEntries(
    snapshot.flatMap((key, index) => (index % 2 === 0 ? [[key, snapshot[index + 1]]] : [])),
  ) as Info;
}

function isAsAt(snapshot: Snapshot, info: Info): boolean {
  let index = 0;
  try {
    for (const key in info) if (key !== snapshot[index++] || info[key] !== snapshot[index++]) return false;
  } catch {
    return false;
  }
  return index === snapshot.length;
}

export class Line {
  readonly guard = new Guard("anyone");
  /** What the running format was given. */
  private given: Snapshot = [];
  private givenMessage: unknown = undefined;
  /** The texts that winston's own formats have made of checked values. */
  private readonly checkedTexts: unknown[] = [];
  /** The keys under which users' formats have put a text. A transport's format is given that text unchecked again. */
  private madeKeys: readonly Key[] = [];
  /** What the latest of winston's formats was given and gave. If nothing changes after it, that is the checked line. */
  private latest: { readonly info: Info; readonly snapshot: Snapshot; readonly result: Info } | undefined = undefined;

  /** Until `end`, winston's own formats ask this line to check what they are given. */
  begin(info: Info): void {
    this.given = snapshotOf(info);
    this.givenMessage = info[MESSAGE];
    this.latest = undefined;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
  }

  /** Takes the format's result, and gives the same checked. */
  end(info: Info): Info {
    current = undefined;
    const { latest } = this;
    const isLatest = latest?.info === info && info[MESSAGE] === latest.result[MESSAGE] && isAsAt(latest.snapshot, info);
    return isLatest ? latest.result : this.check(info, snapshotOf(info));
  }

  /** Runs one of winston's formats that set the finished line, on checked values. */
  finishText(info: Info, transform: (checked: Info) => Formatted): Formatted {
    const snapshot = isAsAt(this.given, info) ? this.given : snapshotOf(info);
    const checked = this.check(info, snapshot);
    const hadMessage = checked.message !== undefined;
    const result = transform(checked);
    if (!result) return result;
    // `logstash` moves these two into its text.
    if (hadMessage && result.message === undefined) for (const key of ["message", "timestamp"]) delete info[key];
    this.checkedTexts.push((info[MESSAGE] = result[MESSAGE]));
    this.latest = { info, snapshot, result };
    return info;
  }

  /** Runs `format.splat`, which puts the call's arguments into its message. */
  fillMessage(info: Info, transform: (info: Info) => Formatted): Formatted {
    const key = info[SPLAT] ? SPLAT : "splat";
    const { message, [key]: args } = info;
    if (typeof message !== "string" || !message.includes("%") || !Array.isArray(args)) return transform(info);
    info[key] = this.guard.settled(() => args.map((argument) => this.guard.value(argument)));
    const result = transform(info);
    this.checkedTexts.push(info.message);
    return result;
  }

  /** The keys under which formats have put a text of their own. */
  private learnFromChanges(info: Info, snapshot: Snapshot): Key[] {
    const { given } = this;
    const changed: Key[] = info[MESSAGE] === this.givenMessage ? [] : [MESSAGE];
    if (snapshot === given && changed.length === 0) return changed;
    let movedObjects = snapshot.length < given.length;
    for (let index = 0; index < snapshot.length; index += 2) {
      const value = snapshot[index + 1];
      if (snapshot[index] === given[index] && Object.is(value, given[index + 1])) continue;
      changed.push(snapshot[index] as string);
      movedObjects ||= isObject(value) || isObject(given[index + 1]);
    }
    // A format that has put an object in or taken one out may have made a copy or a text of any that it was given.
    if (movedObjects) this.guard.learnAll(objectOf(given));
    // A text that has only moved to another key is as it was given, unless an earlier format may have made it.
    const isGiven = (value: unknown): boolean => this.madeKeys.length === 0 && given.includes(value);
    return changed.filter((key) => !this.checkedTexts.includes(dataOf(info, key)) && !isGiven(dataOf(info, key)));
  }

  /** A copy of the line with all that is hidden taken out. */
  private check(info: Info, snapshot: Snapshot): Info {
    const { guard } = this;
    const made = this.learnFromChanges(info, snapshot);
    if (made.length > 0) this.madeKeys = [...new Set([...this.madeKeys, ...made])];
    // A format may have changed an object in place since it was last checked.
    guard.forgetResults();
    const checked = guard.settled(() => (isWinstonsOwn(info) ? this.checkEach(info) : this.checkWhole(info)));
    for (const key of this.madeKeys) {
      const text = dataOf(checked, key);
      if (typeof text === "string" && !this.checkedTexts.includes(dataOf(info, key)))
        checked[key] = guard.madeText(text);
    }
    return checked;
  }

  /** Nothing can refer to a line that winston has made, so it is simply built anew. Its arguments are rarely wanted. */
  private checkEach(info: Info): Info {
    const { guard } = this;
    const checked: Info = new Checked(this, info) as never;
    for (const key in info) {
      const value = info[key];
      const shown = guard.entry(key, value, value);
      if (shown !== undefined || value === undefined) put(checked, guard.key(key), shown);
    }
    for (const key of Object.getOwnPropertySymbols(info)) {
      if (key === SPLAT) Object.defineProperty(checked, SPLAT, ARGUMENTS_ON_DEMAND);
      else checked[key] = guard.entry(key, info[key], info[key]);
    }
    return checked;
  }

  /** The line is the caller's own object, and may be of any class. */
  private checkWhole(info: Info): Info {
    const shown = this.guard.value(info);
    const checked = (shown === info ? this.guard.copyOf(info) : isObject(shown) ? shown : { message: shown }) as Info;
    // A date, for one, has no copy, and nothing to hide.
    if (checked === info) return info;
    // An object with a hook must keep its level and its other properties here, and not describe itself.
    if (checked.toJSON !== undefined && info.toJSON === undefined) delete checked.toJSON;
    return new Checked(this, info, checked) as never;
  }
}

/** Notes on a checked line what it was made from, where no format looks. A WeakMap would be far slower. */
export class Checked extends Adopter {
  readonly #line: Line;
  readonly #raw: Info;

  constructor(line: Line, raw: Info, checked: Info = {}) {
    super(checked);
    this.#line = line;
    this.#raw = raw;
  }

  static originOf(checked: Info): [line: Line, raw: Info] | undefined {
    return #raw in checked ? [checked.#line, checked.#raw] : undefined;
  }
}

const ARGUMENTS_ON_DEMAND: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Info): unknown {
    const [line, raw] = Checked.originOf(this) ?? [];
    return line?.guard.settled(() => line.guard.value(raw![SPLAT]));
  },
  set(this: Info, value: unknown): void {
    setProperty(this, SPLAT, value);
  },
};

/** Whether winston has put the line together from a call's arguments. */
function isWinstonsOwn(info: Info): boolean {
  return info[SPLAT] !== undefined && Object.getPrototypeOf(info) === Object.prototype && info.toJSON === undefined;
}
