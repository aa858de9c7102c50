import { Debug, debug, derive } from "derive-fmt";

@derive(Debug, { style: "enum", skip: "key" })
export class Options {
  key = "";
}

@derive(Debug)
export class Calls {
  @debug.redact() called = "";
  @debug.rename uncalled = "";
}
