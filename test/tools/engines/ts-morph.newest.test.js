const { APP, COMPILED } = require("../../support/app.js");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");

test.each([[["typescript@7.0", "ts-morph@28"]], [["ts-morph@28"]]])(
  "ts-morph serves a project that has %j",
  (packages) => {
    const other = new Sandbox({ ...APP, "tsconfig.json": tsconfig() }).install(...packages);
    other.succeed("derive-fmt", "build");
    expect(other.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
    expect(other.succeed("node", "--import", "derive-fmt/register", "src/main.ts")).toBe(`${COMPILED}\n`);
  },
);
