import { fmt } from "derive-fmt";

fmt`${[1]} {:?}`;
fmt`write {:?} for Debug`;
fmt`write \{:?} for Debug`;
