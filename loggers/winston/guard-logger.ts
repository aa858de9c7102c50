// Puts the guard into a winston logger: where a call comes in, around the logger's format, and around each transport's.

import type * as Winston from "winston";
import { dataOf } from "../../runtime/for-loggers.js";
import { mayHideOwnProperties } from "../guard/guard.js";
import { checkedAsLine, isIssue } from "../guard/issue-lines.js";
import { Checked, currentLine, keepingLine, Line, SPLAT, type Format, type Formatted, type Info } from "./line.js";

type Callback = (error?: unknown) => void;

/** The parts of a logger that are used here, as a stream has them. */
interface Logger {
  push(result: Formatted | null, ...rest: unknown[]): boolean;
  readonly defaultMeta: unknown;
  write(info: Info, ...rest: unknown[]): boolean;
  child(metadata: unknown): Logger;
  pipe(transport: Transport, ...rest: unknown[]): unknown;
  readonly transports: readonly Transport[];
  _transform(info: Info, encoding: unknown, callback: Callback): void;
}

interface Transport {
  format?: Format | undefined;
  readonly logv?: unknown;
  _write(info: Info, encoding: unknown, callback: Callback): void;
  _writev?: ((writes: { chunk: Info }[], callback: Callback) => void) | null;
}

const NONE: readonly unknown[] = [];
/** What children have copied into the call that is on its way to the root logger, in the order in which they count. */
let mergedByChildren = NONE;
/** What was copied into a line, if any of it hides something. It waits here while the line waits in the stream. */
const sourcesOf = new WeakMap<object, readonly unknown[]>();
const guardedTransports = new WeakSet<Transport>();

/** Not enumerable, since winston's own methods are on a prototype. */
function override<Owner extends object, Name extends keyof Owner>(owner: Owner, name: Name, value: Owner[Name]): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** A transport's own format is given the original values too, and its result is checked. */
function guardTransport(transport: Transport): void {
  if (guardedTransports.has(transport)) return;
  guardedTransports.add(transport);
  const { _write: write, _writev: writeMany } = transport;

  function writeOne(checked: Info, run: () => void): void {
    const { format } = transport;
    const origin = format && Checked.originOf(checked);
    if (!origin) return run();
    const [line, raw] = origin;
    // The transport takes this for its format once. It may serve a stock logger too.
    transport.format = {
      transform() {
        transport.format = format;
        const info = { ...raw };
        line.begin(info);
        const result = format.transform(info, format.options);
        return result && line.end(result);
      },
    };
    try {
      keepingLine(run);
    } finally {
      transport.format = format;
    }
  }

  override(transport, "_write", (info, encoding, callback) =>
    writeOne(info, () => write.call(transport, info, encoding, callback)),
  );
  // A transport with `logv` takes many lines at once, and uses no format.
  if (!writeMany || transport.logv) return;
  override(transport, "_writev", (writes, callback) => {
    if (!transport.format) return writeMany.call(transport, writes, callback);
    try {
      for (const each of writes) writeOne(each.chunk, () => writeMany.call(transport, [each], () => {}));
    } finally {
      callback(null);
    }
  });
}

/** The objects whose properties winston has copied into the line, or will. Undefined if none of them hides any. */
function sourcesIn(
  info: Info | undefined,
  byChildren: readonly unknown[],
  defaultMeta: unknown,
): unknown[] | undefined {
  const given = info?.[SPLAT];
  const args = Array.isArray(given) ? (given as unknown[]) : NONE;
  const message = info && dataOf(info, "message");
  const mayHide = mayHideOwnProperties;
  if (!mayHide(defaultMeta) && !mayHide(info) && !mayHide(message) && !args.some(mayHide) && !byChildren.some(mayHide))
    return undefined;
  // Only the first argument is sure to be copied, and only if the message has no place for it. Another may be, by a
  // format, and so counts for what it hides, but not for what it shows.
  const isCopied = (index: number): boolean => index === 0 && !(typeof message === "string" && message.includes("%"));
  const own = byChildren === NONE ? [info, defaultMeta] : byChildren;
  return [
    ...own,
    ...args.filter((each, index) => isCopied(index) || mayHide(each)),
    ...(mayHide(message) ? [message] : []),
  ];
}

/** An issue that is a call's only argument has become the line itself, with the logger's level and defaults on it. */
function asLine(info: Info, { defaultMeta }: Logger): Info {
  return isIssue(info) ? checkedAsLine(info, (key) => key === "level" || Object.hasOwn(defaultMeta ?? {}, key)) : info;
}

export function guardLogger(stock: Winston.Logger): Winston.Logger {
  const root = stock as unknown as Logger;
  const { write, child, pipe, push, _transform: transform } = root;

  // By now winston has copied these objects' properties into the line, or will soon.
  override(root, "write", function (this: Logger, given, ...rest) {
    const info = mergedByChildren === NONE ? asLine(given, this) : given;
    const sources = sourcesIn(info, mergedByChildren, this.defaultMeta);
    mergedByChildren = NONE;
    if (sources) sourcesOf.set(info, sources);
    return write.call(this, info, ...rest);
  });

  override(root, "child", function (this: Logger, metadata) {
    const made = child.call(this, metadata);
    function writeMerged(this: Logger, given: Info): boolean {
      const info = mergedByChildren === NONE ? asLine(given, this) : given;
      // Only the innermost child is given the call's own line. Each other one is given a copy.
      mergedByChildren = [metadata, ...(mergedByChildren === NONE ? [info, this.defaultMeta] : mergedByChildren)];
      try {
        return made.write(info);
      } finally {
        mergedByChildren = NONE;
      }
    }
    return Object.create(made, { write: { value: writeMerged } }) as Logger;
  });

  override(root, "_transform", (info, encoding, callback) => {
    const line = new Line(info, sourcesOf.get(info));
    keepingLine(() => {
      line.begin(info);
      transform.call(root, info, encoding, callback);
    });
  });

  // The logger pushes what its format gives, and null at its end.
  override(root, "push", (result, ...rest) =>
    push.call(root, result && (currentLine() ?? new Line(result, undefined)).end(result), ...rest),
  );

  override(root, "pipe", (transport, ...rest) => {
    guardTransport(transport);
    return pipe.call(root, transport, ...rest);
  });
  root.transports.forEach(guardTransport);
  return stock;
}
