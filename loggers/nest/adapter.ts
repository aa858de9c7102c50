// Makes our ConsoleLogger from Nest's, with a guard before it prints.

import { sourceOf } from "../../runtime/for-loggers.js";
import { Guard } from "../guard/guard.js";
import { loadPeer } from "../peer.js";

/** The methods through which Nest's logger prints everything. They are protected, so its own type does not serve. */
export interface Printer {
  printMessages(messages: unknown[], ...rest: unknown[]): void;
  printStackTrace(stack: unknown): void;
  /** Its own `redact` option, from version 12. */
  redact?(value: unknown): unknown;
  readonly options?: { readonly showHidden?: boolean };
}

type PrinterClass = { new (...args: unknown[]): Printer; readonly prototype: Printer };

export interface Nest {
  readonly ConsoleLogger?: PrinterClass;
}

function isUsable({ ConsoleLogger }: Nest): boolean {
  const prototype = ConsoleLogger?.prototype;
  return typeof prototype?.printMessages === "function" && typeof prototype.printStackTrace === "function";
}

/** Nest may call a function to get the message, unless it is a class. So that is checked when it is called. */
function checkedLater(message: unknown, check: (result: unknown) => unknown): unknown {
  if (typeof message !== "function" || sourceOf(message).startsWith("class ")) return message;
  const later = (): unknown => checkedLater(check((message as () => unknown)()), check);
  return Object.defineProperty(later, "name", { value: message.name });
}

/** The guard of each logger's latest call. Nest prints a stack after the messages, which tell what is hidden in it. */
const guards = new WeakMap<object, Guard>();

export function adapt(load: () => Nest): PrinterClass {
  const peer = loadPeer("@nestjs/common", "10, 11 and 12", load);
  const Stock = peer.module?.ConsoleLogger ?? (Object as unknown as PrinterClass);

  return class ConsoleLogger extends Stock {
    constructor(...args: unknown[]) {
      if (!isUsable(peer.need())) throw peer.unusable();
      super(...args);
    }

    override printMessages(messages: unknown[], ...rest: unknown[]): void {
      const guard = new Guard(this.options?.showHidden ? "showHidden" : "anyone");
      guards.set(this, guard);
      // Nest's redaction cannot see into what an object's own description gives, so it goes first.
      const redacted = (value: unknown): unknown => (this.redact ? this.redact(value) : value);
      const checkOne = (part: unknown): unknown => (typeof part === "function" ? part : guard.value(redacted(part)));
      const check = (parts: unknown[]): unknown[] => guard.settled(() => parts.map(checkOne));
      const checked = check([...messages, ...rest]);
      const shown = checked
        .splice(0, messages.length)
        .map((message) => checkedLater(message, (result) => check([result])[0]));
      super.printMessages(shown, ...checked);
    }

    override printStackTrace(stack: unknown): void {
      super.printStackTrace((guards.get(this) ?? new Guard("anyone")).value(stack));
      guards.delete(this);
    }
  };
}
