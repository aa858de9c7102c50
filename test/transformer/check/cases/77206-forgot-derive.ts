import { debug } from "derive-fmt";

export class Login {
  @debug.redact password = "";
  @debug.skip pool = "";
}
