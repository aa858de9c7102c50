import { format } from "derive-fmt";

format("{}", 1, "extra");
format("{} {}", 1, "extra");
format("{1}", 1, 2, [3]);
