import { format } from "derive-fmt";

format("\t{} and {}", 1);
format("\t{} and {}", 1, 2);
