// Node's own modules, which answer some questions that the language cannot. Nothing is imported, so bundles need none.

export interface InspectorSession {
  connect(): void;
  /** In a session of the same thread, the callback has run by the time that this returns. */
  post(method: string, parameters: object, callback: (error: Error | null, result: unknown) => void): void;
}

/** The members that the runtime uses. */
interface NodeModules {
  readonly buffer: { readonly Buffer: { compare(left: Uint8Array, right: Uint8Array): number } };
  readonly inspector: { readonly Session: new () => InspectorSession };
  readonly util: {
    inspect(value: unknown, options: object): string;
    readonly types: Readonly<Record<"isProxy" | "isWeakMap" | "isWeakSet", (value: unknown) => boolean>>;
  };
  readonly [name: string]: Readonly<Record<string, unknown>>;
}

interface Host {
  readonly process?: { readonly versions?: { readonly node?: string }; getBuiltinModule?(name: string): unknown };
}

export function isNode(): boolean {
  return (globalThis as Host).process?.versions?.node !== undefined;
}

/** Undefined in a browser, and before Node 20.16. */
export function nodeModule<Name extends string>(name: Name): NodeModules[Name] | undefined {
  return (globalThis as Host).process?.getBuiltinModule?.(name) as NodeModules[Name] | undefined;
}
