import { Display, ToString, derive } from "derive-fmt";

@derive(ToString)
export class Silent {}

class Base {
  [Display]() {}
}
@derive(ToString)
export class Inheriting extends Base {}
