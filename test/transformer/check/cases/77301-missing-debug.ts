import { Debug, derive } from "derive-fmt";

export class Plain {}
class Listed {}
export { Listed };
export const Expression = class {};

class Internal {}
@derive(Debug)
export class Derived extends Internal {}
export class Written {
  [Debug]() {}
}
export class Called {}
derive(Debug)(Called);
