import { fmt, join } from "derive-fmt";

type W = { kind: "a" } | { kind: "b" };
type Half = /** @display("a") */ { kind: "a" } | { kind: "b" } | { kind: "c" };
/** @display("a") */
type Apart = { a: 1 | 2 };
/** @display("b") */
type Other = { b: string };

declare const w: W, half: Half, either: Apart | Other | { toString(): string; a: 1 };
fmt`${w}`;
fmt`${half}`;
fmt`${join([half], "")}`;
fmt`${either}`;

if (half.kind === "a") fmt`${half}`;
