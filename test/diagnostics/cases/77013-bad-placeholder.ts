import { format } from "derive-fmt";

format("{user.name}", { user: 1 });
format("{user}", { user: 1 });
