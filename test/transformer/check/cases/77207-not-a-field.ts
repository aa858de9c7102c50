import { Debug, debug, derive } from "derive-fmt";

@derive(Debug)
export class Login {
  @debug.skip static count = 0;
  @debug.skip check() {}
  constructor(@debug.redact readonly password: string) {}
}
