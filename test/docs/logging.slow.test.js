// What the manual says of logging, against the real packages.

const { PAGES } = require("../support/manual.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

const IMPORTS = PAGES.flatMap(({ blocks }) => blocks).find(({ content }) =>
  content.includes("derive-fmt/winston"),
).content;

test.each(["module", "commonjs"])("the three imports have their loggers' types, and hide, as %s", (type) => {
  const project = new Sandbox({
    "package.json": { type },
    "tsconfig.json": tsconfig({ types: ["node"] }),
    "src/main.ts": `${IMPORTS}
      import alsoPino from "derive-fmt/pino";
      import { Debug, debug, derive } from "derive-fmt";
      import winston from "winston";
      @derive(Debug) class Login { user = "ann"; @debug.redact password = "hunter2"; #tries = 1; tries() { return this.#tries; } }
      const options: pino.LoggerOptions = { base: null, timestamp: pino.stdTimeFunctions.nullTime };
      const first: pino.Logger = alsoPino(options, pino.destination({ sync: true }));
      first.info({ login: new Login() });
      const second: winston.Logger = createLogger({ transports: [new winston.transports.Console()] });
      second.info("in", new Login());
      class Own extends ConsoleLogger { protected override formatPid() { return ""; } protected override getTimestamp() { return ""; } }
      const third: ConsoleLogger = new Own({ colors: false, compact: true });
      third.log(new Login());
      // @ts-expect-error -- the types are not \`any\`
      export const wrong = () => [first.shout, second.shout, third.shout];`,
  }).link("typescript-7");
  project.linkPackages("pino", "winston", "@nestjs", "@types");
  project.succeed("derive-fmt", "build");
  expect(
    project
      .succeed("node", "out/main.js")
      .split("\n")
      .map((line) => line.trim()),
  ).toEqual([
    '{"level":30,"login":{"user":"ann","password":"<redacted>"}}',
    '{"level":"info","message":"in","password":"<redacted>","user":"ann"}',
    'LOG Login { user: "ann", password: <redacted>, #tries: 1 }',
    "",
  ]);
});

test("redactKeys hides the credentials that MySQL, Redis and axios keep in plain fields", () => {
  const project = new Sandbox({
    "main.cjs": `const { format, inspect, redactKeys, toPlain } = require("derive-fmt");
      const axios = require("axios");
      const Redis = require("ioredis");
      const mysql = require("mysql2");

      const ways = [(value) => format("{:?}", value), (value) => inspect(value), (value) => JSON.stringify(toPlain(value))];
      const server = require("node:http").createServer((_, response) => response.writeHead(401).end());
      server.listen(0, "127.0.0.1", async () => {
        const address = { host: "127.0.0.1", port: server.address().port };
        const values = [
          mysql.createPool({ ...address, password: "hunter2" }),
          new Redis({ ...address, password: "hunter2", lazyConnect: true }),
          await axios
            .get("http://127.0.0.1:" + address.port, { headers: { Authorization: "Bearer hunter2" }, proxy: false })
            .catch((error) => error),
        ];
        const leaks = () => values.flatMap((value) => ways.map((way) => way(value).includes("hunter2")));
        const before = leaks();
        redactKeys("password", "authorization");
        console.log(JSON.stringify({ before, after: leaks() }));
        server.close();
      });`,
  }).link();
  project.linkPackages("axios", "ioredis", "mysql2");

  expect(JSON.parse(project.run("node", "main.cjs").output)).toEqual({
    before: Array(9).fill(true),
    after: Array(9).fill(false),
  });
});

const EXAMPLES = PAGES.flatMap(({ name, blocks }) =>
  blocks.flatMap(({ content, line }, index) =>
    content.includes('"derive-fmt/pino"') && blocks[index + 1]?.language === "text"
      ? [[`${name}:${line}`, content, blocks[index + 1].content]]
      : [],
  ),
);

test.each(EXAMPLES)("the example at %s logs what follows it", (_, content, printed) => {
  const project = new Sandbox({ "tsconfig.json": tsconfig({ types: ["node"] }), "src/main.ts": content }).link(
    "typescript-7",
  );
  project.linkPackages("pino", "@types");
  project.succeed("derive-fmt", "build");
  expect(project.succeed("node", "out/main.js")).toBe(printed);
});
