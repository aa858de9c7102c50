import { fmt } from "derive-fmt";

fmt`${[1]}{:+?x}`;
fmt`${[1]}{:?+x}`;
