import { fmt } from "derive-fmt";

fmt`C:\users ${1}`;
fmt`C:\\users ${1}`;
