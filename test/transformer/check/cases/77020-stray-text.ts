import { fmt } from "derive-fmt";

fmt`${0.5} {:%} and {:.3g}`;

fmt`${0.5}{:%} and \{:.3g} {:%Y}`;
