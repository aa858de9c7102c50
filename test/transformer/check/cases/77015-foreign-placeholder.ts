import { format } from "derive-fmt";

format("%s: %5.2f", "a", 1.5);
format("%-8s|%#06x|%+d|100%% %o", "a", 1, 2, [3]);
format("$2 and $1", "a", "b");
format("{}: {:5.2} 100%s", "a", 1.5);
