import { Display, fmt, type Formatter } from "derive-fmt";

export class NotFound extends Error {
  constructor(readonly path: string) {
    super();
  }
  [Display](f: Formatter) {
    f.write(fmt`no file at ${this.path}{:?}`);
  }
}
export class Timeout extends RangeError {
  seconds = 3;
  constructor() {
    super();
  }
  [Display](f: Formatter) {
    f.write(fmt`after ${this.seconds} s`);
  }
}

export class Assigning extends Error {
  constructor() {
    super();
    this.message = fmt`${this}`;
  }
  [Display](f: Formatter) {
    f.write("assigned");
  }
}
export class Deriving extends NotFoundAtRoot() {
  constructor() {
    super();
  }
  [Display](f: Formatter) {
    f.write("at the root");
  }
}
declare function NotFoundAtRoot(): new () => Error;
