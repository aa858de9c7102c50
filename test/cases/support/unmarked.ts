// It does not import the file that marks this type.

import { fmt } from "derive-fmt";
import type { Name } from "./library";

export const printUnmarked = (name: Name) => fmt`${name}{:?}`;
