import { fmt } from "derive-fmt";

fmt`${1}{:8${"x"}}`;
fmt`${1}{:${8}x}`;
