import { fmt } from "derive-fmt";

fmt`${"a"}{:*8}`;
fmt`${"a"}{:*<8}`;
