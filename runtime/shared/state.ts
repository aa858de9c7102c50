/**
 * What every copy of the package in one realm has in common, so that a cycle or a limit
 * holds across copies. Other versions read this object: fields may be added, never changed.
 */
interface SharedState {
  /** The objects whose Debug is being written, outermost first, through users' nested calls too. */
  readonly ancestors: object[];
  /** Characters that the outermost call has cost so far, as known when users' code was last entered or left. */
  spent: number;
  /** Counts changes to class records, so that what is cached about a class can be renewed. */
  revision: number;
}

function findSharedState(): SharedState {
  const key = Symbol.for("derive-fmt.state");
  const state = (Reflect.get(globalThis, key) as SharedState | undefined) ?? { ancestors: [], spent: 0, revision: 0 };
  // Fails quietly where the global object is frozen; this copy then keeps the state to itself.
  Reflect.defineProperty(globalThis, key, { value: state });
  return state;
}

export const shared: SharedState = /* @__PURE__ */ findSharedState();
