declare module "node:util" {
  export function inspect(value: unknown, options?: object): string;
  export function format(...values: unknown[]): string;
  export const MIMEType: new (text: string) => object;
}
declare module "node:vm" {
  export function runInNewContext(code: string): unknown;
}
declare module "node:buffer" {
  export const Buffer: { from(bytes: number[]): Uint8Array };
}
declare module "@angular/core" {
  const SIGNAL: unique symbol;
  type Signal<T> = (() => T) & { [SIGNAL]: unknown };
  interface WritableSignal<T> extends Signal<T> {
    set(value: T): void;
    asReadonly(): Signal<T>;
  }
  export function signal<T>(value: T): WritableSignal<T>;
  export function computed<T>(compute: () => T): Signal<T>;
}
declare module "node:assert";
declare module "node:crypto";
declare module "node:events";
declare module "node:http";
declare module "node:stream";
declare module "ajv";
declare module "axios";
declare module "big.js";
declare module "bignumber.js";
declare module "bson";
declare module "decimal.js";
declare module "effect";
declare module "effect-3";
declare module "immer";
declare module "jsdom";
declare module "long";
declare module "luxon";
declare module "mobx";
declare module "moment";
declare module "mongoose";
declare module "pg";
declare module "@preact/signals-core";
declare module "react";
declare module "sequelize";
declare module "@js-temporal/polyfill";
declare module "vue";
declare module "winston";
declare module "zod";
declare module "@internationalized/date";
declare module "cron-parser";
declare module "immutable";
declare module "minimatch";
declare module "purify-ts";
declare module "quick-lru";
declare module "tough-cookie";
