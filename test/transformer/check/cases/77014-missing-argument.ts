import { format } from "derive-fmt";

format("\t{} and {}", 1);
format("\t{} and {}", 1, 2);
format("{} {} {}", 1);
format("{a} {}", { a: 2 });
