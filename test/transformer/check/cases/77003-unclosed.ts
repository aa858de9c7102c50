import { fmt, format } from "derive-fmt";

fmt`${1}{:>8 apples`;
format("{0 apples", 1);
fmt`${1}{:>8} apples`;
