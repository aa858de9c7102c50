import { Debug, derive } from "derive-fmt";

@derive(Debug)
export class Both {
  [Debug]() {}
}
