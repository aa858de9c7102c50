// The code under test, as a user would write it. It is compiled through ts-patch before each run.

import { Debug, derive, fmt } from "derive-fmt";

interface Row {
  name: string;
  count: number;
  price: number;
  flags: number;
}

@derive(Debug)
export class Address {
  constructor(
    readonly city: string,
    readonly zip: number,
  ) {}
}

@derive(Debug)
export class Order {
  constructor(
    readonly id: number,
    readonly customer: string,
    readonly email: string,
    readonly total: number,
    readonly tags: string[],
    readonly address: Address,
  ) {}
}

export const bare = (row: Row): string => fmt`user ${row.name} has ${row.count} items`;
export const tableRow = (row: Row): string => fmt`${row.name}{:<18} ${row.price}{:>10.2} ${row.flags}{:#06x}`;
export const compact = (value: object): string => fmt`${value}{:?}`;
export const pretty = (value: object): string => fmt`${value}{:#?}`;
