// The packed package, beside the oldest loggers that it supports, and in a Nest application.

const { join } = require("node:path");
const { readFiles } = require("../support/compile.js");
const { nodeOf } = require("../support/node-builds.js");
const { ROOT, Sandbox } = require("../support/sandbox.js");
const { SEED } = require("../support/seed.js");

const SUITE = readFiles(join(ROOT, "test"), /^(loggers\/differences\/.*|support\/random)\.js$/);

test.each([
  [
    ["pino", "winston", "nest-logger"],
    ["pino@9.14.0", "winston@3.3.0", "@nestjs/common@10.0.0", "reflect-metadata@0.1", "rxjs@7"],
  ],
  [["nest-logger"], ["@nestjs/common@11.0.0", "reflect-metadata@0.2", "rxjs@7"]],
])("%j write the stock lines less what is hidden, with %j", (names, packages) => {
  const project = new Sandbox(SUITE).install(...packages);
  for (const name of names) {
    const { withSecrets, differences } = JSON.parse(
      project.succeed("node", "loggers/differences/main.js", name, `${SEED}`),
    );
    expect([name, withSecrets > 1000, differences.slice(0, 3)]).toEqual([name, true, []]);
    const { faults } = JSON.parse(project.succeed("node", "loggers/differences/properties.js", name, `${SEED}`));
    expect(faults.slice(0, 3)).toEqual([]);
  }
});

test("a Nest application logs through nestjs-pino, and through an injected ConsoleLogger", () => {
  const project = new Sandbox({
    "main.mjs": `import { ConsoleLogger } from "derive-fmt/nest-logger";
      import { Controller, Get, Logger as NestLogger, Module } from "@nestjs/common";
      import { NestFactory } from "@nestjs/core";
      import { Debug, derive } from "derive-fmt";
      import { pino } from "derive-fmt/pino";
      import { Logger, LoggerModule } from "nestjs-pino";
      class Login { user = "ann"; password = "hunter2"; }
      derive(Debug, { redact: ["password"] })(Login);
      class Home { show() { new NestLogger("Home").log({ login: new Login() }); } }
      Get()(Home.prototype, "show", Object.getOwnPropertyDescriptor(Home.prototype, "show"));
      Controller()(Home);
      class App {}
      const logger = pino(pino.destination({ sync: true }));
      Module({ imports: [LoggerModule.forRoot({ pinoHttp: { logger } })], controllers: [Home], providers: [ConsoleLogger] })(App);
      const app = await NestFactory.create(App, { bufferLogs: true });
      app.useLogger(app.get(Logger));
      await app.listen(0, "127.0.0.1");
      await fetch(await app.getUrl(), { headers: { cookie: "hunter2" } });
      app.get(ConsoleLogger).log({ headers: { cookie: "hunter2" } });
      await app.close();`,
  }).install(
    ...["common", "core", "platform-express"].map((name) => `@nestjs/${name}@12`),
    ...["nestjs-pino@latest", "pino@10", "pino-http@latest", "reflect-metadata", "rxjs@7"],
  );
  const output = project.succeed(nodeOf(24), "main.mjs");
  const expected = [
    '"login":{"user":"ann","password":"<redacted>"}',
    '"cookie":"<redacted>"',
    '"statusCode":200',
    "'<redacted>'",
  ];
  expect([output.includes("hunter2"), expected.filter((text) => !output.includes(text))]).toEqual([false, []]);
});
