import { Debug, derive } from "derive-fmt";

@derive(Debug)
export class Point {
  x = 0;
  y = 0;
}

export const add = (a: number, b: number): number => a + b;
