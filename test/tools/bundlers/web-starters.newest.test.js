// Rspack, Angular, Astro, Nuxt and Cloudflare Workers.

const { cpSync } = require("node:fs");
const { FAULT, FAULTY } = require("../../support/app.js");
const { pageOf, unescapeHtml } = require("../../support/chromium.js");
const { freePort } = require("../../support/free-port.js");
const { Sandbox } = require("../../support/sandbox.js");
const { adopt, generated, IN_MARKUP, PROBE, PROBED, reportsOf } = require("../../support/starter.js");

const SETUP_MS = 600_000;

test(
  "Rspack's starter",
  async () => {
    const project = adopt(generated(["create-rspack@latest", "--dir", "app", "--template", "vanilla-ts"]));
    project.write({
      "src/probe.ts": PROBE,
      "src/index.ts": 'import { text } from "./probe";\ndocument.body.textContent = text;',
    });
    project.succeed("npm", "run", "build");
    expect(await pageOf(project, "dist")).toContain(PROBED);
    project.write({ "src/probe.ts": FAULTY });
    expect(reportsOf(project, "npm", "run", "build")).toBe(1);
  },
  SETUP_MS,
);

describe("Angular's starter", () => {
  let project;
  beforeAll(() => {
    project = adopt(generated(["@angular/cli@latest", "new", "app", "--defaults", "--skip-git", "--skip-install"]));
    project.write({
      "src/app/probe.ts": PROBE,
      "src/app/app.ts": `import { Component } from "@angular/core";
        import { fmt } from "derive-fmt";
        import { text } from "./probe";
        @Component({ selector: "app-root", template: "{{ shown }}" })
        export class App { shown = fmt\`\${text} \${1}{:03}\`; }`,
      "src/app/app.spec.ts": `import { text } from "./probe";\nit("is compiled", () => expect(text).toBe(${JSON.stringify(PROBED)}));`,
    });
  }, SETUP_MS);

  test("`ng build` and `ng test` compile", async () => {
    project.succeed("npm", "run", "build");
    expect(await pageOf(project, "dist/app/browser")).toContain(`${PROBED} 001`);
    project.succeed("ng", "test", "--watch=false");
  });

  test("a mistake stops the build", () => {
    project.write({ "src/app/probe.ts": FAULTY });
    expect(reportsOf(project, "npm", "run", "build")).toBe(1);
  });
});

// Its generator fetches templates from outside the registry, so these are the minimal template's settings.
describe("Astro", () => {
  const page = (script) => `---\n${script.replaceAll("export ", "")}---\n<p>{text} {fmt\`\${1}{:03}\`}</p>\n`;
  let project;
  beforeAll(() => {
    const files = {
      "package.json": { type: "module", scripts: { dev: "astro dev", build: "astro build" } },
      "astro.config.mjs": 'import { defineConfig } from "astro/config";\nexport default defineConfig({});',
      "tsconfig.json": { extends: "astro/tsconfigs/strict", include: [".astro/types.d.ts", "**/*"], exclude: ["dist"] },
    };
    project = adopt(new Sandbox(files), "astro@latest");
  }, SETUP_MS);

  test("frontmatter and modules are compiled", () => {
    project.write({
      "src/probe.ts": PROBE,
      "src/pages/index.astro": page(`const rule = \`\n---\n\`;\n${PROBE}`),
      "src/pages/other.astro": '---\nimport { text } from "../probe";\n---\n<p>{text}</p>',
    });
    project.succeed("npm", "run", "build");
    const html = (name) => project.read(`dist/${name}`).replace("&lt;redacted&gt;", "<redacted>");
    expect(html("index.html")).toContain(`${PROBED} 001`);
    expect(html("other/index.html")).toContain(PROBED);
  });

  test("a mistake stops the build and the check, at its line of the page", () => {
    project.write({ "src/pages/index.astro": page(FAULTY) });
    expect(reportsOf(project, "npm", "run", "build")).toBeGreaterThan(0);
    expect(project.run("sh", "-c", project.commands[0]).stdout).toBe(
      `src/pages/index.astro(3,30): error ${FAULT}\nsrc/pages/index.astro(5,12): ${IN_MARKUP}\n`,
    );
  });
});

test(
  "Nuxt compiles pages and server routes, and `init` leaves its generated files alone",
  async () => {
    const project = new Sandbox({
      "package.json": { type: "module", scripts: { build: "nuxt build" } },
      "nuxt.config.ts": "export default defineNuxtConfig({ telemetry: false, devtools: { enabled: false } });",
      "tsconfig.json": {
        files: [],
        references: ["app", "server", "shared", "node"].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` })),
      },
      "app/app.vue": `<script setup lang="ts">\n${PROBE.replaceAll("export ", "")}</script>\n<template><p>{{ text }}</p></template>`,
      "server/api/probe.ts": `${PROBE}export default defineEventHandler(() => text);`,
    });
    project.succeed("npm", "install", "--no-audit", "--no-fund", "nuxt@latest", "typescript@6");
    project.succeed("nuxt", "prepare");
    const generatedConfig = project.read(".nuxt/tsconfig.app.json");
    adopt(project);
    expect(project.read(".nuxt/tsconfig.app.json")).toBe(generatedConfig);
    project.succeed("npm", "run", "build");
    const address = `http://127.0.0.1:${await freePort()}`;
    const settings = ["HOST=127.0.0.1", `PORT=${new URL(address).port}`];
    const server = project.start("env", ...settings, "node", ".output/server/index.mjs");
    await server.next(/Listening/);
    expect(await (await fetch(`${address}/api/probe`)).text()).toBe(PROBED);
    expect(unescapeHtml(await (await fetch(address)).text())).toContain(PROBED);
    server.stop();
  },
  SETUP_MS,
);

// Its generator signs in to Cloudflare, so the template is copied out of it.
test(
  "wrangler, on Cloudflare's template",
  () => {
    const project = new Sandbox();
    const generator = new Sandbox().install("create-cloudflare@latest");
    cpSync(generator.path("node_modules/create-cloudflare/templates/hello-world/ts"), project.directory, {
      recursive: true,
    });
    for (const name of ["package.json", "wrangler.jsonc"])
      project.write({
        [name]: project
          .read(name)
          .replace(/<\w+_NAME>/, "app")
          .replace("<COMPATIBILITY_DATE>", "2026-01-01"),
      });
    adopt(project).write({
      "src/probe.ts": PROBE,
      "src/index.ts": 'import { text } from "./probe";\nexport default { fetch: () => text };',
    });
    const deploy = ["wrangler", "deploy", "--dry-run", "--outdir", "bundle"];
    project.succeed(...deploy);
    project.write({ "bundle/package.json": { type: "module" } });
    expect(project.succeed("node", "-p", 'require("./bundle/index.js").default.fetch()')).toBe(`${PROBED}\n`);
    project.write({ "src/probe.ts": FAULTY });
    expect(reportsOf(project, ...deploy)).toBeGreaterThan(0);
  },
  SETUP_MS,
);
