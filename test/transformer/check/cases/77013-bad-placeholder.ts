import { format } from "derive-fmt";

format("{user name}", { user: 1 });
format("{user}", { user: 1 });

const [x, n] = [[1], 2];
format("{?}", x);
format("{x?}", { x });
format("{n=}", { n });
