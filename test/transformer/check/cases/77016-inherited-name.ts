import { format } from "derive-fmt";

const url = new URL("https://example.com");
format("{host}", url);

class User {
  first = "ann";
  get initial() {
    return this.first[0];
  }
}
format("{first} {initial}", new User());
format("{first}", new User());
format("{host}", { host: url.host });
