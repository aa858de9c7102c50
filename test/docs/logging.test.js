// Each recipe in the manual, type-checked and run against the real logger.

const { symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { PAGES } = require("../support/manual.js");
const { ROOT, Sandbox, tsconfig } = require("../support/sandbox.js");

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
  for (const folder of ["pino", "winston", "@nestjs", "@types"])
    symlinkSync(join(ROOT, "node_modules", folder), project.path(`node_modules/${folder}`));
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
