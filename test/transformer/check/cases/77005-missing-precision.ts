import { fmt } from "derive-fmt";

fmt`${1.5}{:8.}`;
fmt`${1.5}{:8.1}`;
