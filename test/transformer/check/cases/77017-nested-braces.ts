import { format } from "derive-fmt";

const [a, w] = [1.5, 8];
format("{:{}}", a, w);
format("{:.{}}", a, w);
format("{0:{w}}", a, { w });
format("{:{}.{}} and {}", a, w, 2, "more");
format("{:1$}", a, w);
