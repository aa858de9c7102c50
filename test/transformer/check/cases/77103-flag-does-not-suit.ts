import { fmt } from "derive-fmt";

fmt`${"a"}{:+} ${"a"}{:05} ${"a"}{:,} ${true}{:.2}`;
fmt`${1}{:+05,} ${"a"}{:0>5.2} ${true}{:5}`;
