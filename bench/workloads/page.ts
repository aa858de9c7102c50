import { byteSize, fmt, join } from "derive-fmt";

export const row = (count: number | undefined, error: Error, url: URL, tags: string[], bytes: number): string =>
  fmt`${count ?? "-"} ${error} ${url} ${join(tags, ", ")} ${byteSize(bytes)}`;
