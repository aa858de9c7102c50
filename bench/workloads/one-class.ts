import { Debug, derive, fmt } from "derive-fmt";

@derive(Debug)
export class Point {
  x = 0;
  y = 0;
}

export const show = (point: Point): string => fmt`${point}{:?}`;
