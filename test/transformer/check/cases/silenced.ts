import { fmt } from "derive-fmt";

// @ts-expect-error -- ours counts as the expected error
fmt`${[1]}`;
// @ts-expect-error -- and this one is still unused
fmt`${1}`;
