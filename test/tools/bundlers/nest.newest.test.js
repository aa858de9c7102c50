const { stripVTControlCharacters } = require("node:util");
const { FAULT, FAULTY } = require("../../support/app.js");
const { until } = require("../../support/sandbox.js");
const { PROBE, PROBED, starter } = require("../../support/starter.js");

const DTO =
  'import { Debug, debug, derive } from "derive-fmt";\n@derive(Debug)\nexport class LoginDto {\n  @debug.redact password: string;\n  user: string;\n}\n';
const SERVICE = {
  "src/probe.ts": PROBE,
  "src/login.dto.ts": DTO,
  "src/app.controller.ts": `import { Body, Controller, Post } from "@nestjs/common";
import { fmt } from "derive-fmt";
import { AppService } from "./app.service.js";
import { LoginDto } from "./login.dto.js";
import { text } from "./probe.js";

@Controller()
export class AppController {
  constructor(private readonly service: AppService) {}
  @Post() login(@Body() body: LoginDto) { return fmt\`\${this.service.getHello()} \${text} \${body}{:?}\`; }
}`,
  "src/app.module.ts": `import { Module } from "@nestjs/common";
import { AppController } from "./app.controller.js";
import { AppService } from "./app.service.js";
@Module({ controllers: [AppController], providers: [AppService] }) export class AppModule {}`,
  "src/main.ts": `import { NestFactory } from "@nestjs/core";
import { AppModule } from "./app.module.js";
const app = await NestFactory.create(AppModule, { logger: false });
await app.listen(0, "127.0.0.1");
const request = { method: "POST", headers: { "content-type": "application/json" }, body: '{"user":"ann","password":"hunter2"}' };
console.log(await (await fetch(await app.getUrl(), request)).text());
await app.close();`,
};
const answer = (user) => `Hello World! ${PROBED} { user: ${user}, password: <redacted> }\n`;

let project;
beforeAll(() => {
  project = starter("@nestjs/cli@latest", "new", "app", "--skip-git", "--skip-install", "--package-manager", "npm");
}, 600_000);
beforeEach(() => {
  project.write(SERVICE);
  for (const name of ["src/faulty.ts", "src/app.controller.spec.ts"]) project.remove(name);
});

test("`nest build` compiles, injection still works, and a request body hides by its type", () => {
  project.succeed("npm", "run", "build");
  expect(project.succeed("node", "dist/main.js")).toBe(answer('"ann"'));
});

test("a bad template stops it, once, at the right line", () => {
  project.write({ "src/faulty.ts": FAULTY });
  const { status, output } = project.run("nest", "build");
  expect([status, stripVTControlCharacters(output).split(`src/faulty.ts:2:37 - error ${FAULT}`).length - 1]).toEqual([
    1, 1,
  ]);
});

test("`--watch` reports, and emits a controller again when its DTO hides more", async () => {
  const watcher = project.start("nest", "build", "--watch", "--preserveWatchOutput");
  await watcher.next(/Found 0 errors/);
  project.write({ "src/login.dto.ts": DTO.replace("user:", "@debug.redact user:") });
  await until(() => project.run("node", "dist/main.js").stdout === answer("<redacted>"));
  project.write({ "src/faulty.ts": FAULTY });
  expect(await watcher.next(/Found 1 error/)).toContain("is not a format type");
  watcher.stop();
});

test("its Vitest runs compiled, with metadata", () => {
  project.write({
    "src/login.spec.ts": `import { Test } from "@nestjs/testing";
      import { AppController } from "./app.controller.js";
      import { AppModule } from "./app.module.js";
      test("login", async () => {
        const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
        expect(module.get(AppController).login({ user: "ann", password: "hunter2" })).toBe(${JSON.stringify(answer('"ann"').trim())});
      });`,
  });
  project.succeed("npm", "test");
});

test("under `-b swc`, the plugin says that nothing is compiled", () => {
  project.succeed("npm", "install", "--save-dev", "--no-audit", "@swc/cli", "@swc/core");
  expect(project.run("nest", "build", "-b", "swc", "--type-check").output).toContain(
    "runs no plugin, so its output is uncompiled",
  );
});
