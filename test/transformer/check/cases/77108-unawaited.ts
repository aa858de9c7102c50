import { fmt, format } from "derive-fmt";

interface Query extends PromiseLike<string[]> {
  where(id: number): Query;
}
declare const query: Query;
declare const promise: Promise<number>;
export async function load() {
  fmt`${query.where(1)}{:?}`;
  format("{:#?}", query);
}
export const later = () => fmt`${query}{:?}`;

fmt`${promise}{:?}`;
export const loaded = async () => fmt`${await query}{:?}`;
