// Nest's other layouts: a monorepo, which builds with Rspack, and CommonJS, which tests with ts-jest.

const { FAULTY } = require("../../support/app.js");
const { adopt, generated, PROBE, PROBED, reportsOf } = require("../../support/starter.js");

const SETUP_MS = 600_000;
const NEW = ["@nestjs/cli@latest", "new", "app", "--skip-git", "--skip-install", "--package-manager", "npm"];

const SERVICE = `import { Injectable } from "@nestjs/common";
import { fmt } from "derive-fmt";
import { text } from "./probe.js";
@Injectable()
export class AppService { getHello() { return fmt\`\${text}\`; } }`;

// The starter's own module has a telemetry client.
const MODULE = `import { Module } from "@nestjs/common";
import { AppController } from "./app.controller.js";
import { AppService } from "./app.service.js";
@Module({ controllers: [AppController], providers: [AppService] }) export class AppModule {}`;

test(
  "a monorepo",
  () => {
    const project = generated(NEW);
    project.succeed("npm", "install", "--no-audit", "--no-fund");
    project.succeed("nest", "generate", "app", "other");
    adopt(project).write({
      "apps/app/src/probe.ts": PROBE,
      "apps/app/src/app.service.ts": SERVICE,
      "apps/app/src/app.module.ts": MODULE,
      "apps/app/src/main.ts": `import { NestFactory } from "@nestjs/core";
      import { AppController } from "./app.controller.js";
      import { AppModule } from "./app.module.js";
      const app = await NestFactory.createApplicationContext(AppModule, { logger: false });
      console.log(app.get(AppController).getHello());`,
    });
    project.succeed("npm", "run", "build");
    expect(project.succeed("node", "dist/apps/app/main.js")).toBe(`${PROBED}\n`);
    project.write({ "apps/app/src/probe.ts": FAULTY });
    expect(reportsOf(project, "npm", "run", "build")).toBe(1);
  },
  SETUP_MS,
);

test(
  "CommonJS: its unit tests and its end-to-end tests",
  () => {
    const project = adopt(generated([...NEW, "--type", "cjs"]));
    project.write({
      "src/probe.ts": PROBE,
      "src/app.service.ts": SERVICE.replaceAll(".js", ""),
      "src/app.module.ts": MODULE.replaceAll(".js", ""),
    });
    for (const name of ["src/app.controller.spec.ts", "test/app.e2e-spec.ts"])
      project.write({ [name]: project.read(name).replaceAll("Hello World!", PROBED) });
    for (const script of ["test", "test:e2e"]) project.succeed("npm", "run", script);
    project.write({ "src/probe.ts": FAULTY });
    for (const script of ["test", "test:e2e"]) expect(reportsOf(project, "npm", "run", script)).toBe(1);
  },
  SETUP_MS,
);
