import { format } from "derive-fmt";

const user = { name: "ann", scores: [1.5] };
format("{user.name}", { user });
format("{{{user.name:>8}}} `{}` {user.scores[0]:.1}", 1 + 2);
format("{name}", user);
