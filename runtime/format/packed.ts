/** Text that is written often: its length, then its bytes, eight to a number. Any but ASCII stays a string. */
export type Packed = readonly number[] | string;
