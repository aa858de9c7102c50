// Each recipe in the manual, run against the real packages.

const { PAGES } = require("../support/manual.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

const recipeFor = (name) =>
  PAGES.flatMap(({ blocks }) => blocks).find(({ content }) => content.includes(`from "${name}"`)).content;

const VALUES = `import { Debug, Secret, debug, derive, redactKeys } from "derive-fmt";
redactKeys("apiKey");
@derive(Debug) class Login { user = "ann"; @debug.redact password = "hunter2"; }
@derive(Debug, { redact: ["message"] }) class Quiet extends Error {}
export const login = new Login();
export const data = { login, apiKey: "hunter2", token: new Secret("hunter2") };
export const errors = [Object.assign(new Error("denied", { cause: login }), data), new Quiet("hunter2")];`;

/** Each logs "ann" and "denied", on this many lines. */
const USES = {
  pino: [
    9,
    `const child = logger.child(data).child(login);
    for (const each of [logger, child]) { each.info(login, "plain"); each.info("as %j", data); errors.forEach((error) => each.error(error)); }
    logger.error({ err: errors[0] }, "named");`,
  ],
  winston: [
    11,
    `const child = logger.child(data).child(login);
    for (const each of [logger, child]) { each.info("plain", login); each.log("info", "data", data); each.error("failed", errors[1]); errors.forEach((error) => each.error(error)); }
    logger.info(login);`,
  ],
  "@nestjs/common": [
    6,
    `import { Logger } from "@nestjs/common";
    Logger.overrideLogger(logger);
    for (const each of [logger, new Logger("Child")]) { each.log(data); errors.forEach((error) => each.error(error)); }`,
  ],
};

test.each(Object.keys(USES))("%s", (name) => {
  const [count, use] = USES[name];
  const project = new Sandbox({
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ types: ["node"] }),
    "src/logger.ts": recipeFor(name),
    "src/values.ts": VALUES,
    "src/main.ts": `import { logger } from "./logger.js";\nimport { data, errors, login } from "./values.js";\nvoid login;\n${use}`,
  }).link("typescript-7");
  project.linkPackages("pino", "winston", "@nestjs", "@types");
  const run = () => {
    project.succeed("derive-fmt", "build");
    return project.run("node", "out/main.js").output;
  };

  const output = run();
  expect(
    output
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toHaveLength(count);
  expect(
    ["hunter2", '"user":"ann"', '"password":"<redacted>"', "denied", "values.js:"].map((text) => output.includes(text)),
  ).toEqual([false, true, true, true, true]);

  // The recipe is what hides it.
  project.write({ "src/logger.ts": recipeFor(name).replace("toPlain(value)", "value") });
  expect(run()).toContain("hunter2");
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
