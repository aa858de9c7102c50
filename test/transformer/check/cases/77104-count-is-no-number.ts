import { fmt } from "derive-fmt";

declare const maybe: number | undefined;
fmt`${1}{:${"8"}} ${1}{:.${maybe}}`;
fmt`${1}{:${8}} ${1}{:.${maybe ?? 2}}`;
