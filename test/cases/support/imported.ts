export { fmt as renamed } from "derive-fmt";
export * from "derive-fmt";

export enum Level {
  Low = 10,
  High = 20,
}

export interface Alarm {
  level: Level;
}
