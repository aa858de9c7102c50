import { fmt } from "derive-fmt";

const user = { name: "ann" };
fmt`got ${user}{:?#}`;
fmt`\u{1F600}\n\\ ${user}{:>8?#}`;
fmt`got ${user}{:#?}`;
