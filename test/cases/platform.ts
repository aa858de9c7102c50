// The same on each version of Node, and in a browser.

import { assertEq, fmt, toPlain } from "derive-fmt";
import { page } from "./support/dom";
import { failure, gives } from "./support/table";

const prints = (make: () => unknown, expected: string) => gives(async () => fmt`${await make()}{:?}`, expected);

function form(...pairs: [string, string][]) {
  const data = new FormData();
  for (const [name, value] of pairs) data.append(name, value);
  return data;
}
function element(name: string, attributes: Record<string, string>) {
  const made = page.createElement(name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  return made;
}
const secretKey = (byte: number) =>
  crypto.subtle.importKey("raw", new Uint8Array(16).fill(byte), "AES-GCM", true, ["encrypt"]);

prints(() => new Headers({ accept: "a/b", cookie: "hunter2" }), 'Headers {"accept": "a/b", "cookie": <redacted>}');
prints(
  () => new Headers({ Authorization: "hunter2", "proxy-authorization": "hunter2", "set-cookie": "hunter2" }),
  'Headers {"authorization": <redacted>, "proxy-authorization": <redacted>, "set-cookie": <redacted>}',
);
prints(() => form(["a", "1"]), 'FormData {"a": "1"}');
prints(
  () => new Request("https://example.com/"),
  'Request { method: "GET", url: "https://example.com/", headers: Headers {}, .. }',
);
prints(() => new Response(null, { status: 404 }), "Response { status: 404, headers: Headers {}, .. }");
gives(async () => {
  const response = new Response("body");
  return [fmt`${response}{:?}`.includes("body"), await response.text()];
}, [false, "body"]);
const address = new URL("https://ann:hunter2@example.com/a@b?c=d:e@f");
gives(
  () => fmt`${address}{:?} ${address}`,
  'URL("https://ann:<redacted>@example.com/a@b?c=d:e@f") https://ann:hunter2@example.com/a@b?c=d:e@f',
);
prints(
  () =>
    ["https://hunter2@git.example/a.git", "http://hunter2:@h:1/", "ssh://git@git.example/a"].map((url) => new URL(url)),
  '[URL("https://<redacted>@git.example/a.git"), URL("http://<redacted>@h:1/"), URL("ssh://git@git.example/a")]',
);
prints(() => new URL("https://example.com:8080/a@b"), 'URL("https://example.com:8080/a@b")');
prints(() => new Blob(["ab"], { type: "a/b" }), 'Blob { size: 2, type: "a/b", .. }');
// On Bun, a file is a Blob and nothing more.
if (File.prototype !== Blob.prototype)
  prints(() => new File(["ab"], "n.txt"), 'File { size: 2, type: "", name: "n.txt", .. }');
prints(() => AbortSignal.abort(), "AbortSignal { aborted: true, .. }");
prints(() => element("p", { id: "a" }), 'HTMLParagraphElement(<p id="a">)');
prints(
  () => element("input", { type: "password", value: "hunter2" }),
  'HTMLInputElement(<input type="password" value=<redacted>>)',
);
prints(() => element("a", { href: "\n" }), 'HTMLAnchorElement(<a href="\\n">)');
prints(() => page.createTextNode("a"), "Text { .. }");
prints(() => secretKey(1), "CryptoKey { .. }");
prints(
  () => [new AbortController(), new Event("a"), new TextEncoder(), new ReadableStream()],
  "[AbortController { .. }, Event { .. }, TextEncoder { .. }, ReadableStream { .. }]",
);
prints(
  () =>
    new (class Bus extends EventTarget {
      name = "a";
    })(),
  'Bus { name: "a", .. }',
);
prints(
  () =>
    new (class Headers {
      a = 1;
    })(),
  "Headers { a: 1 }",
);
prints(() => {
  if (typeof SuppressedError === "function") return new SuppressedError(1, 2, "both");
  const hidden = (value: number) => ({ value });
  return Object.defineProperties(new (class SuppressedError extends Error {})("both"), {
    error: hidden(1),
    suppressed: hidden(2),
  });
}, 'SuppressedError { message: "both", error: 1, suppressed: 2 }');

prints(
  () =>
    new (class Page extends Array<number> {
      total = 9;
    })().concat(1),
  "Page [1, ..]",
);
prints(() => new (class Bare extends Array<number> {})().concat(1), "Bare [1]");
prints(
  () =>
    new (class Cache extends Map<string, number> {
      most = 9;
    })([["a", 1]]),
  'Cache {"a": 1, ..}',
);
prints(
  () =>
    new (class Tags extends Set<number> {
      most = 9;
    })([1]),
  "Tags {1, ..}",
);
prints(
  () =>
    new (class Doubled extends Set<number> {
      override [Symbol.iterator]() {
        return new Set([2]).values();
      }
    })([1]),
  "Doubled {2}",
);

gives(
  () =>
    toPlain([
      new Headers({ cookie: "hunter2" }),
      form(["a", "1"], ["a", "2"]),
      address,
      new Response(null),
      Promise.resolve(),
    ]),
  [
    { cookie: "<redacted>" },
    [
      ["a", "1"],
      ["a", "2"],
    ],
    "https://ann:<redacted>@example.com/a@b?c=d:e@f",
    { status: 200, headers: {} },
    "Promise { .. }",
  ],
);

// An assertion never passes on what it cannot see.
const verdict = (left: unknown, right: unknown) =>
  failure(() => assertEq(left, right)).replace(/^assertion[^]*?(note: (at .*?, (?=they))?|$)/, "") || "differ";
const HIDDEN = "they differ in a hidden place, which Debug does not show";
const UNSHOWN = "a property that Debug does not show differs; if that does not matter, compare the parts that do";
const sealed = (name: string, advice: string) =>
  `\`${name}\` has state that cannot be read, so it equals only itself; compare ${advice}`;
gives(() => verdict(new Headers({ a: "1" }), new Headers({ a: "2" })), "differ");
gives(() => verdict(new Headers({ a: "1" }), new Headers({ A: "1" })), "passed");
gives(() => verdict(new Headers({ cookie: "1" }), new Headers({ cookie: "2" })), HIDDEN);
gives(() => verdict(form(["a", "1"], ["a", "2"]), form(["a", "3"], ["a", "2"])), "differ");
gives(() => verdict(new URL("https://a:1@example.com"), new URL("https://a:2@example.com")), HIDDEN);
gives(
  () => verdict(new Response(null), new Response(null, { status: 500 })),
  sealed("Response", "its `status` and `headers`, and `await response.text()`"),
);
gives(async () => verdict(await secretKey(1), await secretKey(2)), sealed("CryptoKey", "what it exposes"));
gives(() => verdict(element("p", {}), element("p", {})), sealed("HTMLParagraphElement", "its `outerHTML`"));
gives(() => verdict(page.createTextNode("a"), page.createTextNode("b")), sealed("Text", "its `textContent`"));
gives(() => verdict(new Blob(["a"]), new Blob(["b"])), sealed("Blob", "`await blob.text()`, or its bytes"));
gives(() => verdict([page], [page]), "passed");
gives(
  () => verdict(Object.assign(Uint8Array.of(1), { a: 1 }), Object.assign(Uint8Array.of(1), { a: 2 })),
  `at .a, ${UNSHOWN}`,
);
const unlisted = (value: string) => Object.defineProperty({}, "password", { value });
gives(() => verdict(unlisted("1"), unlisted("2")), `at .password, ${UNSHOWN}`);
const computed = (value: number) => ({
  get a() {
    return value;
  },
});
gives(() => [verdict(computed(1), computed(2)), verdict(computed(1), computed(1))], [HIDDEN, "passed"]);
