import { Debug, derive } from "derive-fmt";

@derive(Debug)
export default class {
  a = 1;
}
