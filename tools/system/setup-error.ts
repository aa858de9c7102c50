import { PACKAGE } from "../../transformer/typescript.js";

/** Something that the user must set up. It is shown as one line, without a stack. */
export class SetupError extends Error {
  constructor(message: string) {
    super(`${PACKAGE}: ${message}`);
    this.stack = this.message;
  }
}
