import { fmt } from "derive-fmt";

declare const width: number, digits: number;
fmt`${1}{:>width$}`;
fmt`${1}{:width$.digits$e}`;

fmt`${1}{:>${width}.${digits}}`;
