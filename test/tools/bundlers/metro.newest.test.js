const { readdirSync } = require("node:fs");
const { FAULTY, role } = require("../../support/app.js");
const { freePort } = require("../../support/free-port.js");
const { until } = require("../../support/sandbox.js");
const { adopt, generated, PROBE, PROBED, reportsOf } = require("../../support/starter.js");

const dto = (mark) =>
  `import { Debug, debug, derive } from "derive-fmt";\n@derive(Debug) export class Dto { ${mark} pin = 0; }`;

// With no screen, so that Node can run it.
const SOURCES = {
  "probe.ts": PROBE,
  "role.ts": role("Admin"),
  "dto.ts": dto(""),
  "body.ts": `import { inspect } from "derive-fmt";\nimport type { Dto } from "./dto";\nexport const body = inspect({ pin: 1 } as Dto);`,
  "index.ts": `import { fmt } from "derive-fmt";
    import { body } from "./body";
    import { text } from "./probe";
    import type { Role } from "./role";
    console.log(fmt\`\${text} \${1 as Role}{:?} \${body}\`);`,
};

let project;
beforeAll(() => {
  const generator = ["create-expo-app@latest", "app", "--template", "blank-typescript", "--no-install", "--yes"];
  project = adopt(generated(generator));
}, 600_000);
beforeEach(() => void project.write(SOURCES));

const EXPORT = ["expo", "export", "--platform", "web"];

function printedByExport() {
  project.succeed(...EXPORT);
  const directory = "dist/_expo/static/js/web";
  return project.succeed("node", `${directory}/${readdirSync(project.path(directory))[0]}`);
}

test("Expo compiles, and Metro's cache keeps no use from seeing a change in another file's types", () => {
  project.succeed("npm", "install", "--no-audit", "--no-fund", "react-dom@19.2.3", "react-native-web@0.21");
  expect(printedByExport()).toBe(`${PROBED} Role.Admin { pin: 1 }\n`);
  project.write({ "role.ts": role("Owner"), "dto.ts": dto("@debug.redact") });
  expect(printedByExport()).toBe(`${PROBED} Role.Owner { pin: <redacted> }\n`);
});

test("Hermes takes the compiled code", () => {
  project.succeed("expo", "export", "--platform", "android");
  const directory = "dist/_expo/static/js/android";
  expect(project.read(`${directory}/${readdirSync(project.path(directory))[0]}`)).toContain("Role.Admin");
});

test("a mistake stops the export", () => {
  project.write({ "probe.ts": FAULTY });
  expect(reportsOf(project, "expo", "export", "--platform", "android")).toBeGreaterThan(0);
});

test("the dev server follows a change in a file that is only imported for its types", async () => {
  const port = await freePort();
  const server = project.start("env", "-u", "CI", "expo", "start", "--localhost", "--port", `${port}`);
  await server.next(/Waiting on/);
  const bundle = async () => (await fetch(`http://localhost:${port}/index.bundle?platform=android&dev=true`)).text();
  expect((await bundle()).includes("Role.Admin")).toBe(true);
  project.write({ "role.ts": role("Owner") });
  await until(async () => (await bundle()).includes("Role.Owner"));
  server.stop();
});

test("React Native's own preset takes it too", () => {
  const plugin = "@babel/plugin-transform-class-static-block";
  const { version } = JSON.parse(project.read("node_modules/react-native/package.json"));
  const packages = ["metro-config", "babel-preset"].map((name) => `@react-native/${name}@${version}`);
  project.succeed("npm", "install", "--no-audit", "--no-fund", ...packages, `${plugin}@7`);
  project.write({
    "babel.config.js": `module.exports = { presets: ["module:@react-native/babel-preset"], plugins: ["${plugin}"] };`,
    "metro.config.js": project.read("metro.config.js").replace("expo/metro-config", "@react-native/metro-config"),
  });
  project.succeed("metro", "build", "index.ts", "--platform", "android", "--out", "bare.js");
  expect(project.succeed("node", "bare.js")).toBe(`${PROBED} Role.Admin { pin: 1 }\n`);
});
