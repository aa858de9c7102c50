import { fmt } from "derive-fmt";

fmt`${1}{:65536} ${1}{:.${1e9}}`;
fmt`${1}{:65535}`;
