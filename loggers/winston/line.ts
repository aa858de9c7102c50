// One log call on its way through winston's formats, which are given the original values.
//
// Formats may add values, copy them, and make text of them. So the guard runs wherever text is made: before each of
// winston's own formats that make it, and on what comes out at the end. Only where a user's format has changed the line
// is an inventory of the given line needed, by which its copies are known and its texts are searched.

import {
  dataOf,
  forgetSearches,
  infoOf,
  isObject,
  Parts,
  put,
  quietly,
  type Hidden,
  type Key,
} from "../../runtime/for-loggers.js";
import { setProperty } from "../guard/edits.js";
import { Guard, mayHideOwnProperties } from "../guard/guard.js";
import { Made } from "../guard/made.js";
import { Merged } from "../guard/merged.js";
import type { Origin } from "../guard/origin.js";
import { Adopter } from "../guard/stand-in.js";
import { ANYWHERE } from "../guard/traversal.js";
import { isAsAt, objectOf, snapshotOf, type Snapshot } from "./snapshot.js";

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

/** For a line whose sources may have changed since what they hid was written down. */
function recordedOrigin(hidden: ReadonlyMap<Key, Hidden>): Origin {
  return { hiddenAt: (_, key) => hidden.get(key), placeIn: (key) => ({ ...ANYWHERE, key }) };
}

export class Line {
  readonly guard = new Guard("anyone");
  /** What the running format was given. */
  private given: Snapshot = [];
  private givenMessage: unknown = undefined;
  /** The texts that winston's own formats have made of checked values. */
  private readonly checkedTexts: unknown[] = [];
  /** What the latest of winston's formats was given and gave. If nothing changes after it, that is the checked line. */
  private latest: { readonly info: Info; readonly snapshot: Snapshot; readonly result: Info } | undefined = undefined;

  /** What the line was made from: by winston's copying, and then by each user's format that has changed it. */
  private origin: Origin | undefined;
  /** The objects that winston has copied into the line, if any of them hides something. */
  private readonly sources: readonly unknown[] | undefined;
  /** What those hide of the line as it was given. Formats may change them. */
  private hiddenAsGiven: Map<Key, Hidden> | undefined = undefined;
  /** The given line that `origin` says the present one was made from. */
  private rewritten: Snapshot | undefined = undefined;
  private callersMessage = "";

  constructor(
    private readonly raw: Info,
    sources: readonly unknown[] | undefined,
  ) {
    const { secrets } = this.guard;
    const info = raw;
    this.sources = sources;
    this.origin = sources && new Merged(secrets, sources);
    // winston's report of an uncaught value quotes its message, whatever its class.
    const uncaught = "trace" in info && dataOf(info, "error");
    if (isObject(uncaught)) secrets.messages.addError(uncaught);
    const appended = isObject(info[SPLAT]) && dataOf(Object((info[SPLAT] as unknown[])[0]) as object, "message");
    if (isObject(appended)) quietly(() => this.learnTextOf(info, appended));
    if (sources === undefined) return;
    for (const source of sources) quietly(() => this.learnMessage(info, source));
    this.hiddenAsGiven = new Map();
    for (const key of Object.keys(info)) {
      const hidden = this.origin!.hiddenAt(info, key, dataOf(info, key));
      if (hidden !== undefined) this.hiddenAsGiven.set(key, hidden);
    }
  }

  /** winston appends an argument's message to the call's, in some versions with no space between. */
  private learnMessage(info: Info, source: unknown): void {
    if (!isObject(source)) return;
    const { secrets } = this.guard;
    const parts = new Parts(source, infoOf(source));
    if (parts.info.builtIn === "Error") secrets.messages.addError(source);
    const shown = source === (info[SPLAT] as unknown[] | undefined)?.[0] ? secrets.shownMessageOf(parts) : undefined;
    if (shown !== undefined) this.replaceEnd(info, `${(source as Error).message}`, shown);
  }

  /** An argument's message may be an object, of which winston has appended the text. */
  private learnTextOf(info: Info, object: object): void {
    const checked = this.guard.settled(() => this.guard.value(object));
    if (checked !== object) this.replaceEnd(info, `${object as unknown as string}`, `${checked as string}`);
  }

  private replaceEnd({ message }: Info, hidden: string, shown: string): void {
    if (hidden !== "" && hidden !== shown && typeof message === "string" && message.endsWith(hidden))
      this.guard.secrets.messages.add(message, message.slice(0, -hidden.length) + shown);
  }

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

  /** Runs one of winston's formats that only add a text of their own, or dress the message. Those hold no hidden value. */
  dress(info: Info, transform: (info: Info) => Formatted): Formatted {
    const isAsGiven =
      !this.hiddenAsGiven?.has("message") && info[MESSAGE] === this.givenMessage && isAsAt(this.given, info);
    const message = dataOf(info, "message");
    const result = transform(info);
    // Of a message that is an object, such a format may make a text.
    const isHarmless =
      isAsGiven &&
      (typeof message === "string" || (dataOf(info, "message") === message && info[MESSAGE] === this.givenMessage));
    if (isHarmless && result === info) [this.given, this.givenMessage] = [snapshotOf(info), info[MESSAGE]];
    return result;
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

  /** Once a user's format has changed the line, any part of it may be a copy or a text of what the format was given. */
  private followChanges(info: Info, snapshot: Snapshot): void {
    const { given } = this;
    const isOurs = (value: unknown): boolean => this.checkedTexts.includes(value);
    const isChanged =
      (info[MESSAGE] !== this.givenMessage && !isOurs(info[MESSAGE])) ||
      (snapshot !== given && snapshot.some((part, index) => !Object.is(part, given[index]) && !isOurs(part)));
    if (!isChanged || this.rewritten === given) return;

    const before: Info = objectOf(given);
    // The copy has to be known for a line too, or it could be taken for a validator's issue.
    setProperty(before, SPLAT, undefined, false);
    forgetSearches();
    const isFirst = this.rewritten === undefined;
    if (this.givenMessage !== undefined) before[MESSAGE] = this.givenMessage;
    const origin = isFirst ? this.hiddenAsGiven && recordedOrigin(this.hiddenAsGiven) : this.origin;
    // The line itself may be among the sources, and is no longer as it was given.
    const hiding = this.sources?.filter((source) => source !== this.raw && mayHideOwnProperties(source)) ?? [];
    const [made, inventory] = Made.fromLine(this.guard.secrets, [
      [before, { ...ANYWHERE, origin }],
      ...[info[SPLAT], ...hiding].map((source) => [source, ANYWHERE] as const),
    ]);
    const { message } = before;
    if (isFirst && typeof message === "string" && !this.hiddenAsGiven?.has("message")) this.callersMessage = message;
    inventory.callersMessage = this.callersMessage;
    inventory.checkedTexts = this.checkedTexts;
    this.origin = made;
    this.rewritten = given;
  }

  /** A copy of the line with all that is hidden taken out. */
  private check(info: Info, snapshot: Snapshot): Info {
    const { guard } = this;
    this.followChanges(info, snapshot);
    // A format may have changed an object in place since it was last checked.
    guard.forgetResults();
    return guard.settled(() => (isWinstonsOwn(info) ? this.checkEach(info) : this.checkWhole(info)));
  }

  /** Nothing can refer to a line that winston has made, so it is simply built anew. Its arguments are rarely wanted. */
  private checkEach(info: Info): Info {
    const { guard, origin } = this;
    const checked: Info = new Checked(this, info, {}) as never;
    for (const key in info) {
      const value = info[key];
      const shown = guard.entry(info, key, value, value, origin);
      if (shown !== undefined || value === undefined) put(checked, guard.key(key), shown);
    }
    for (const key of Object.getOwnPropertySymbols(info)) {
      if (key === SPLAT) Object.defineProperty(checked, SPLAT, ARGUMENTS_ON_DEMAND);
      else checked[key] = guard.entry(info, key, info[key], info[key], origin);
    }
    return checked;
  }

  /** The line is the caller's own object, and may be of any class. */
  private checkWhole(info: Info): Info {
    const shown = this.guard.value(info, this.origin);
    // A transport that reports errors knows one that it has seen by its identity.
    if (shown === info && infoOf(info).builtIn === "Error" && info[SPLAT] === undefined) {
      unchangedErrors.set(info, this);
      return info;
    }
    const checked = (shown === info ? this.guard.copyOf(info) : isObject(shown) ? shown : { message: shown }) as Info;
    // A date, for one, has no copy, and nothing to hide.
    if (checked === info) return info;
    // An object with a hook must keep its level and its other properties here, and not describe itself.
    if (checked.toJSON !== undefined && info.toJSON === undefined) delete checked.toJSON;
    return new Checked(this, info, checked) as never;
  }
}

/** The errors that are their own checked line. */
const unchangedErrors = new WeakMap<object, Line>();

/** Writes on a checked line what it was made from, where no format looks. A WeakMap would be far slower. */
export class Checked extends Adopter {
  readonly #line: Line;
  readonly #raw: Info;

  constructor(line: Line, raw: Info, checked: Info) {
    super(checked);
    this.#line = line;
    this.#raw = raw;
  }

  static originOf(checked: Info): [line: Line, raw: Info] | undefined {
    if (#raw in checked) return [checked.#line, checked.#raw];
    const line = unchangedErrors.get(checked);
    return line && [line, checked];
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
