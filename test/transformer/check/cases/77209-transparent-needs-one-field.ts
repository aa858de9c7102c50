import { Debug, derive } from "derive-fmt";

@derive(Debug, { style: "transparent" })
export class Two {
  a = 1;
  b = 2;
}

@derive(Debug, { style: "transparent", skip: ["b"] })
export class One {
  a = 1;
  b = 2;
}
