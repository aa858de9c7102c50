import { Debug, debug, derive } from "derive-fmt";

@derive(Debug)
export class Account {
  id = 1;
  @debug.rename("id") accountId = 2;
}

/** @derive(Debug) */
export interface Row {
  id: number;
  /** @debug.rename("id") */
  rowId: number;
}

/** @derive(Debug) */
export interface Free {
  /** @debug.skip */
  id: number;
  /** @debug.rename("id") */
  rowId: number;
}
