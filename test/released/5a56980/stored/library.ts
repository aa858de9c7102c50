// written.d.ts.txt is what that commit declared of this file, under `removeComments`, and written.snap.txt its snapshots.

import { Debug, debug, derive } from "derive-fmt";

@derive(Debug)
export class Account {
  user = "ann";
  @debug.redact password = "hunter2";
  @debug.skip pool = 1;
}

/** @derive(Debug) @debug.skip("at") */
export type Event =
  | { kind: "signed-in"; account: Account; at: number }
  | { kind: "left"; /** @debug.format("#04x") */ code: number; at: number };

export const events: Event[] = [
  { kind: "signed-in", account: new Account(), at: 1 },
  { kind: "left", code: 10, at: 2 },
];
