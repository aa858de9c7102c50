export const cases: object[] = [];

/** The line of the statement that is adding cases, where the runner tells. */
const line = () => Reflect.get(globalThis, "caseLine") as number | undefined;

/** `uncompiled` is only for what the compiler alone can add, such as `#private` fields and enum names. */
export function gives(run: () => unknown, expected: unknown, uncompiled?: unknown): void {
  cases.push({ run, expected, uncompiled, line: line() });
}

/** `expected` is the whole message. */
export function throws(run: () => unknown, expected: string, uncompiled?: string): void {
  cases.push({ run, expected, uncompiled, throws: true, line: line() });
}

/** A value under a static type that it does not have. */
export function lie<Type>(value: unknown): Type {
  return value as Type;
}

export function fail(thrown: unknown = new TypeError("boom")): never {
  throw thrown;
}

/** The message of the error that `run` throws. */
export function failure(run: () => void): string {
  try {
    run();
    return "passed";
  } catch (error) {
    return (error as Error).message;
  }
}
