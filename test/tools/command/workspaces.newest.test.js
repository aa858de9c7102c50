// Nx and the AWS CDK, each set up as `init` says.

const { readdirSync } = require("node:fs");
const { FAULTY } = require("../../support/app.js");
const { Sandbox } = require("../../support/sandbox.js");
const { adopt, PROBE, PROBED, reportsOf } = require("../../support/starter.js");

const SETUP_MS = 900_000;
const OPTIONS = { target: "es2022", module: "nodenext", strict: true, skipLibCheck: true, types: [] };

test(
  "Nx, with only tsconfig.base.json at its root",
  () => {
    const target = (executor, name, more) => ({
      executor,
      options: { main: "app/src/main.ts", tsConfig: "app/tsconfig.json", outputPath: `dist/${name}`, ...more },
    });
    const targets = {
      build: target("@nx/js:tsc", "tsc"),
      nest: target("@nx/js:tsc", "nest", { transformers: ["derive-fmt/nest"] }),
      bundle: target("@nx/esbuild:esbuild", "esbuild", { format: ["cjs"], esbuildConfig: "esbuild.config.cjs" }),
    };
    const project = new Sandbox({
      "package.json": { name: "workspace", private: true },
      "nx.json": { analytics: false, neverConnectToCloud: true },
      "tsconfig.base.json": { compilerOptions: OPTIONS },
      "app/project.json": { name: "app", sourceRoot: "app/src", targets },
      "app/package.json": { name: "app", version: "1.0.0" },
      "app/tsconfig.json": { extends: "../tsconfig.base.json", compilerOptions: { rootDir: "." }, include: ["src"] },
      "app/src/main.ts": PROBE,
    }).install("nx", "@nx/js", "@nx/esbuild", "esbuild", "typescript@6");
    const nx = (name) => ["nx", "run", `app:${name}`, { NX_DAEMON: "false", NX_NO_CLOUD: "true" }];
    expect(project.run(...nx("nest"))).toMatchObject({
      status: 1,
      output: expect.stringContaining("only compiles under Nest"),
    });

    adopt(project);
    for (const [name, output] of [
      ["build", "tsc/src/main.js"],
      ["nest", "nest/src/main.js"],
      ["bundle", "esbuild/main.cjs"],
    ]) {
      project.succeed(...nx(name));
      expect(project.succeed("node", "-p", `require("./dist/${output}").text`)).toBe(`${PROBED}\n`);
    }
    project.write({ "app/src/main.ts": FAULTY });
    expect(reportsOf(project, ...nx("build"))).toBeGreaterThan(0);
  },
  SETUP_MS,
);

test(
  "the CDK's NodejsFunction",
  () => {
    const project = new Sandbox({
      "package.json": { private: true, scripts: { build: "tsc" } },
      "cdk.json": { app: "node app.js", versionReporting: false, notices: false },
      "tsconfig.json": { compilerOptions: { ...OPTIONS, declaration: true }, exclude: ["node_modules", "cdk.out"] },
      "lambda/handler.ts": PROBE,
      "app.js": `const { App, Stack, aws_lambda_nodejs: lambda } = require("aws-cdk-lib");
        new lambda.NodejsFunction(new Stack(new App(), "Shop"), "Probe", { entry: "cdk.out/compiled/lambda/handler.js" });`,
    });
    adopt(project, "aws-cdk", "aws-cdk-lib", "constructs", "esbuild", "typescript");
    const quiet = {
      CDK_DISABLE_CLI_TELEMETRY: "true",
      CDK_DISABLE_VERSION_CHECK: "1",
      AWS_EC2_METADATA_DISABLED: "true",
    };
    const synth = () => ["cdk", "synth", "--no-lookups", "--no-ec2creds", quiet];
    for (let run = 0; run < 2; run++) project.succeed(...synth());
    const asset = readdirSync(project.path("cdk.out")).find((name) => name.startsWith("asset."));
    expect(project.succeed("node", "-p", `require("./cdk.out/${asset}").text`)).toBe(`${PROBED}\n`);
    project.write({ "lambda/handler.ts": FAULTY });
    expect(reportsOf(project, ...synth())).toBeGreaterThan(0);
  },
  SETUP_MS,
);
