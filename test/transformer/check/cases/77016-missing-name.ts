import { format } from "derive-fmt";

const user = { name: "ann" };
format("{nmae}", user);
format("{name}", { age: 1 });
format("{name}");
format("{name}", user);
format("{any}", user as Record<string, string>);

const [n, m] = [1, 2];
format("{n}");
format("{n} {m} {k}", { k: 3 });
format("{p} {q}", { n, m });
