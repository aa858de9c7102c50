import { format } from "derive-fmt";

format("a } b");
format("a }} b");
