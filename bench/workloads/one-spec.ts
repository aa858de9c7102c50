import { fmt } from "derive-fmt";

export const price = (amount: number): string => fmt`${amount}{:>10.2}`;
