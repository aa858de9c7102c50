// Learns which values the tests ask snapshots of. Neither runner tells a serializer: it may only be given a copy.

const MATCHERS = ["toMatchSnapshot", "toMatchInlineSnapshot", "matchSnapshot"];
/** Tests that run at once may each have begun an assertion, whose value is still awaited. */
const MAX_KEPT = 100;

type Matcher = (this: unknown, received: unknown, ...rest: unknown[]) => unknown;
interface Globals {
  readonly [key: symbol]: unknown;
}
/** An assertion of Chai's, on which Vitest builds. */
interface Assertion {
  readonly __flags?: { readonly object?: unknown };
}

const latest: (() => unknown)[] = [];

function note(read: () => unknown): void {
  latest.unshift(read);
  latest.splice(MAX_KEPT);
}

function watchJest(matchers: Record<string, Matcher | undefined>): void {
  for (const name of MATCHERS) {
    const matcher = matchers[name];
    if (matcher === undefined) continue;
    matchers[name] = new Proxy(matcher, {
      apply(target, context, args: Parameters<Matcher>) {
        note(() => args[0]);
        return target.apply(context, args);
      },
    });
  }
}

/** Vitest finds an inline snapshot's place by counting stack frames, so no function may stand around its matchers. */
function watchVitest(assertions: Record<string, unknown>): void {
  for (const name of MATCHERS) {
    let matcher = assertions[name];
    Object.defineProperty(assertions, name, {
      get(this: Assertion) {
        note(() => this.__flags?.object);
        return matcher;
      },
      set: (replacement: unknown) => void (matcher = replacement),
    });
  }
}

/** Gives a function that lists those values, the latest first. */
export function watchReceived(): () => unknown[] {
  const globals = globalThis as unknown as Globals;
  const expect = globals[Symbol.for("expect-global")] as ((value: unknown) => object) | undefined;
  const jest = globals[Symbol.for("$$jest-matchers-object")] as { matchers: Record<string, Matcher> } | undefined;
  if (expect !== undefined) watchVitest(Object.getPrototypeOf(expect(undefined)) as Record<string, unknown>);
  else if (jest !== undefined) watchJest(jest.matchers);
  return () => latest.map((read) => read());
}
