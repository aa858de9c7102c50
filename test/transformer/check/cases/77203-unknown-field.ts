import { Debug, derive } from "derive-fmt";

class Base {
  inherited = "";
}

@derive(Debug, { redact: ["pasword", "key", "inherited"], rename: { check: "c" } })
export class Login extends Base {
  #key = "";
  constructor(readonly password: string) {
    super();
  }
  check() {
    return this.#key;
  }
}

derive(Debug, { skip: ["inherted"] })(Base);
derive(Debug, { skip: ["inherited"] })(Base);
