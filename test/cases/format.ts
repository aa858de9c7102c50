import { format } from "derive-fmt";
import { gives, lie, throws } from "./support/table";

const dynamic = (template: string): string => template;

gives(() => format("{} {1} {0} {}", "a", "b"), "a b a b");
gives(() => format("{{}} {{{}}}", 1), "{} {1}");
gives(() => format("{0:1$}|{2:.*}", 1, 4, 2.55), "   1|2.5");
gives(() => format("{:.*}", 2, 3.14159), "3.14");
gives(() => format("{name:>w$} {}", 1, { name: "ann", w: 5 }), "  ann 1");
gives(() => format("{ } {:-} {:.}", 1, 2, 3), "1 2 3");
gives(() => format("{} {}", "{}", "{0:?}"), "{} {0:?}");
gives(() => format(dynamic("{} {n:#x}"), "{n}", { n: 255 }), "{n} 0xff");
gives(() => format("{}{}", ...[1, 2]), "12");
gives(() => format("`${{a}}\\"), "`${a}\\");
gives(() => {
  const named = { a: 1, b: [2] };
  return format("{b:?} {a} {a:02} {}", "x", named);
}, "[2] 1 01 x");
gives(() => {
  const order: number[] = [];
  const next = (n: number) => (order.push(n), n);
  return format("{b}{1}{0}{0}", next(1), next(2), { unused: next(3), b: next(4) }) + order.join("");
}, "42111234");
gives(() => {
  let calls = 0;
  return format("{0}{0}", ++calls) + calls;
}, "111");

throws(
  () => format(dynamic("{} {}"), 1),
  "argument 1 is missing (counting from 0); pass it, or remove its placeholder",
);
throws(
  () => format(dynamic("{}"), 1, 2),
  "argument 1 is never used (counting from 0); add a placeholder for it, or remove it",
);
throws(
  () => format(dynamic("{toString}"), {}),
  "no argument is named `toString`; pass it in the last argument, as in `{ toString: value }`",
);
throws(
  () => format("{a}", lie<{ a: number }>(Object.create({ a: 1 }))),
  "no argument is named `a`; pass it in the last argument, as in `{ a: value }`",
);
throws(() => format(dynamic("}")), "this `}` closes nothing; write `}}` to print it");
throws(() => format(dynamic("{"), 1), "`{` is not closed; write `{}`, or escape the brace if it is text");
throws(() => format(lie(undefined)), 'format takes a string first, as in format("{:?}", x)');

throws(
  () => format(dynamic("%s: %5.2f%%"), "a", 1),
  '`%s` is not a placeholder here; write them in braces: `"{}: {:5.2}%"`',
);
throws(
  () => format(dynamic("{} {} {}"), 1),
  "arguments 1 and 2 are missing (counting from 0); pass them, or remove their placeholders",
);
throws(
  () => format(dynamic("{1}"), 1, 2, 3),
  "arguments 0 and 2 are never used (counting from 0); add placeholders for them, or remove them",
);
throws(
  () => format(dynamic("{a} {b} {c}"), { b: 1 }),
  "no argument is named `a` or `c`; pass them in the last argument, as in `{ a: value, c: value }`",
);
throws(
  () => format(dynamic("{a} {}"), { a: 2 }),
  "argument 0 is missing (counting from 0); the last argument holds the names, so pass it before that one",
);

// These only look like mistakes.
gives(() => format("100%s $1") + format("{}%d", 1), "100%s $11%d");
gives(
  () => format("{length} {message}", Object.assign([1], { message: "m" })) + format("{message}", new Error("e")),
  "1 me",
);
class Named {
  get name() {
    return "inherited";
  }
}
const typedAsNamed: Named = { name: "own" };
gives(() => format("{name}", typedAsNamed) + format("{name}", { ...typedAsNamed, name: "!" }), "own!");
