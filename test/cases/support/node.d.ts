declare module "node:util" {
  export function inspect(value: unknown, options?: object): string;
  export function format(...values: unknown[]): string;
}
declare module "node:vm" {
  export function runInNewContext(code: string): unknown;
}
declare module "node:buffer" {
  export const Buffer: { from(bytes: number[]): Uint8Array };
}
