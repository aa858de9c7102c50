// Takes an object, and gives what only the engine knows of it: its `#private` members, a function's scopes, a proxy's
// target. It asks as a debugger does, through a session of Node's inspector in this very thread. No port is opened.

import { nodeModule, type InspectorSession } from "../../../value/known/node.js";
import { quietly } from "../../../value/reflect.js";

export type Named<Value = unknown> = readonly [name: string, value: Value];

export interface Insides {
  /** A base class's first. Two classes may each have a field of one name. */
  readonly privateFields: readonly Named[];
  /** The names of its private fields, methods and accessors. */
  readonly privateNames: readonly string[];
  /** The variables that a function closes over, the innermost scope first. */
  readonly scopes: readonly object[];
  readonly proxyTarget: object | undefined;
  /** Of a WeakMap. A WeakSet's have only a value. */
  readonly entries: readonly { readonly key?: object; readonly value: unknown }[];
}

/** How the inspector's protocol gives a value: a primitive as itself, and an object by a handle. */
interface Remote {
  readonly objectId?: string;
}

interface RemoteProperty {
  readonly name: string;
  /** A private accessor has none. */
  readonly value?: Remote;
}

interface Reply {
  readonly result: Remote;
  readonly privateProperties?: readonly RemoteProperty[];
  readonly internalProperties?: readonly RemoteProperty[];
}

const WANTED_INTERNALS = ["[[Entries]]", "[[PrivateMethods]]", "[[Scopes]]", "[[Target]]"];
const MAILBOX_KEY = "derive-fmt.mailbox";
const HANDLES = { objectGroup: "derive-fmt" };

class InspectorClient {
  /** The protocol only carries JSON. Values go in and out through this object, to which the session has a handle. */
  private readonly mailbox: { value: unknown } = { value: undefined };
  private readonly mailboxId: string | undefined;
  private readonly session: InspectorSession;

  /** It throws where there is no such inspector: in browsers, on Bun, and under `node --permission`. */
  constructor() {
    const inspector = nodeModule("inspector")!;
    this.session = new inspector.Session();
    this.session.connect();
    // The session sees the main global object, which is not ours under Jest. But both see the same built-in modules.
    Reflect.set(inspector, MAILBOX_KEY, this.mailbox);
    try {
      const expression = `process.getBuiltinModule("inspector")["${MAILBOX_KEY}"]`;
      this.mailboxId = this.post("evaluate", { expression }).result.objectId;
    } finally {
      Reflect.deleteProperty(inspector, MAILBOX_KEY);
    }
    if (this.insidesOf(new Proxy(this, {})).proxyTarget !== this) throw new Error("the inspector gives no values");
  }

  insidesOf(object: object): Insides {
    try {
      this.mailbox.value = object;
      const { objectId } = this.callOnMailbox("function () { return this.value; }").result;
      const reply = this.post("getProperties", { objectId, ownProperties: true, nonIndexedPropertiesOnly: true });
      const { privateProperties = [], internalProperties = [] } = reply;
      const internals = new Map(this.fetch(internalProperties.filter(({ name }) => WANTED_INTERNALS.includes(name))));
      // The engine's lists have no prototype.
      const listed = <Item>(name: string): Item[] => Array.from((internals.get(name) ?? []) as ArrayLike<Item>);
      return {
        privateFields: this.fetch(privateProperties.filter(({ value }) => value !== undefined)),
        privateNames: [...privateProperties, ...listed<RemoteProperty>("[[PrivateMethods]]")].map(({ name }) => name),
        scopes: listed<{ object: object }>("[[Scopes]]").map((scope) => scope.object),
        proxyTarget: internals.get("[[Target]]") as object | undefined,
        entries: listed("[[Entries]]"),
      };
    } finally {
      this.mailbox.value = undefined;
      this.post("releaseObjectGroup", HANDLES);
    }
  }

  /** The real values behind these properties. */
  private fetch(properties: readonly RemoteProperty[]): Named[] {
    if (properties.length === 0) return [];
    const remotes = properties.map(({ value }) => value!);
    this.callOnMailbox("function (...values) { this.value = values; }", remotes);
    const values = this.mailbox.value as unknown[];
    return properties.map(({ name }, index) => [name, values[index]]);
  }

  private callOnMailbox(functionDeclaration: string, args: readonly Remote[] = []): Reply {
    return this.post("callFunctionOn", { ...HANDLES, objectId: this.mailboxId, functionDeclaration, arguments: args });
  }

  private post(method: string, parameters: object): Reply {
    let reply: unknown;
    this.session.post(`Runtime.${method}`, parameters, (error, result) => (reply = error ? undefined : result));
    if (reply === undefined) throw new Error(`the inspector gave no answer to ${method}`);
    return reply as Reply;
  }
}

/** Null once it is known that there is none. */
let engine: InspectorClient | null | undefined;

export function hasEngine(): boolean {
  // Deno would stop to ask for the inspector, and its sessions do not answer at once.
  if (engine === undefined) engine = "Deno" in globalThis ? null : (quietly(() => new InspectorClient()) ?? null);
  return engine !== null;
}

/** Only for where `hasEngine()`. It takes about a fifth of a millisecond, and more for long strings in public fields. */
export function insidesOf(object: object): Insides {
  return engine!.insidesOf(object);
}

/** The object behind any number of proxies. Where the engine does not tell, the object itself. */
export function targetOf(object: object): object {
  const isProxy = nodeModule("util")?.types.isProxy(object) === true;
  return isProxy && hasEngine() ? targetOf(insidesOf(object).proxyTarget!) : object;
}
