const { fmt } = require("derive-fmt");
const { pinoLines } = require("./writers.js");

const logged = (text) => JSON.parse(pinoLines((logger) => logger.info(text))).msg;

test.each([
  ["redis://:p@h", "redis://:<redacted>@h"],
  ["a postgres://me@server:p@s/s#w@db/x b@c", "a postgres://me@server:<redacted>@s/s#w@db/x b@c"],
  ["mysql://u:p/a?s#s@h", "mysql://u:<redacted>@h"],
  ["amqp://u:p@ss@h,mongodb://v:q@i", "amqp://u:<redacted>@h,mongodb://v:<redacted>@i"],
  ["docker://u:p@registry/node:20@sha256:ab", "docker://u:<redacted>@registry/node:20@sha256:ab"],
  ["https://TOKEN@host/a.git", "https://<redacted>@host/a.git"],
  ["git+https://TOKEN:x-oauth-basic@host", "git+https://<redacted>:x-oauth-basic@host"],
  ["https://TOKEN:@host", "https://<redacted>:@host"],
  ["redis://TOKEN@host:6379 a@b rediss://TOKEN@host", "redis://<redacted>@host:6379 a@b rediss://<redacted>@host"],
  ["https://me@server:p@host", "https://<redacted>@server:<redacted>@host"],
  // Each of these may be a port and some text, and may be a password.
  ["postgres://ann:3000&x=y@db", "postgres://ann:<redacted>@db"],
  ["postgres://ann:80<a@db", "postgres://ann:<redacted>@db"],
  ["postgres://ann:123密码@db.example.com", "postgres://ann:<redacted>@db.example.com"],
  ["postgres://ann:1234567/a@db", "postgres://ann:<redacted>@db"],
])("%s is logged as %s", (text, expected) => {
  expect(logged(text)).toBe(expected);
});

test.each([
  "http://h:8080/a@b http://[::1]:80/a@b ssh://git@h:a postgres://ann@db http://h:x a@b",
  '{"u":"http://h:80","e":"a@b"}',
  "/login?next=http://localhost:3000&hint=ann@example.com",
  "/login?next=http://localhost&hint=ann@example.com",
  "<url>http://api:8080</url><to>ann@example.com</to>",
  "无法连接http://api:8080，请联系ann@example.com",
  "http://api:8080に接続できません。ann@example.com",
  "https://example.com，ann@example.com",
  "docker://node:20-alpine@sha256:ab",
  "file://C:\\app\\@nestjs\\core",
])("%s has no credentials", (text) => {
  expect(logged(text)).toBe(text);
});

test.each(["https://TOKEN@host/", "https://TOKEN:x-oauth-basic@host/", "redis://TOKEN@host", "redis://u:TOKEN@host"])(
  "Debug of the URL %s hides what a logger does",
  (text) => {
    expect(fmt`${new URL(text)}{:?}`).toBe(`URL("${logged(text)}")`);
    expect(logged(text)).not.toContain("TOKEN");
  },
);
