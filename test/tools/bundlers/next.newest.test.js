const { FAULT, FAULTY, role } = require("../../support/app.js");
const { unescapeHtml } = require("../../support/chromium.js");
const { until } = require("../../support/sandbox.js");
const { PROBE, PROBED, starter } = require("../../support/starter.js");

const ROUTES = {
  // The starter's own layout downloads fonts.
  "app/layout.tsx":
    "export default function Layout({ children }: { children: React.ReactNode }) { return <html><body>{children}</body></html>; }",
  "app/probe.ts": PROBE,
  "app/role.ts": role("Admin"),
  "app/account.ts": 'import type { Role } from "./role";\nexport interface Account { role: Role }',
  "app/client.tsx": `"use client";\n${PROBE.replaceAll("export ", "")}\nexport function Client() { return <p>{\`client \${text}\`}</p>; }`,
  "app/page.tsx": `import { fmt } from "derive-fmt";
import type { Account } from "./account";
import { Client } from "./client";
import { text } from "@/app/probe";
const account: Account = { role: 1 };
export default function Page() { return <main><p>{fmt\`server \${text} \${account}{:?}\`}</p><Client /></main>; }`,
};

let project;
beforeAll(() => {
  project = starter("create-next-app@latest", "app", "--yes", "--skip-install", "--disable-git", "--use-npm");
}, 600_000);
beforeEach(() => void project.write(ROUTES).remove(".next"));

function expectCompiled(html) {
  expect(unescapeHtml(html)).toContain(`<p>server ${PROBED} { role: Role.Admin }</p><p>client ${PROBED}</p>`);
}

describe.each(["--turbopack", "--webpack"])("%s", (bundler) => {
  test("`next build` compiles server and client components", () => {
    project.succeed("next", "build", bundler);
    expectCompiled(project.read(".next/server/app/index.html"));
    expect(project.succeed("grep", "-rl", "#tries", ".next/static")).not.toBe("");
  });

  test("a bad template stops it at the right line", () => {
    project.write({ "app/probe.ts": FAULTY });
    expect(project.run("next", "build", bundler)).toMatchObject({
      status: 1,
      output: expect.stringContaining(`app/probe.ts:2:37 - error ${FAULT}`),
    });
  });

  test("`next dev` compiles them, and follows an enum that is only reached through types", async () => {
    const server = project.start("next", "dev", bundler, "--hostname", "127.0.0.1", "--port", "0");
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(await server.next(/Ready in/));
    const page = async () => (await fetch(address)).text();
    expectCompiled(await page());
    project.write({ "app/role.ts": role("Owner") });
    await until(async () => (await page()).includes("Role.Owner"));
    server.stop();
  });
});

test("its ESLint reports a bad template", () => {
  project.write({ "app/probe.ts": FAULTY });
  expect(project.run("eslint", "app").stdout).toMatch(/2:37 +error +`\?#` is not a format type/);
});

test("uncompiled under Turbopack, the decorators are honoured", () => {
  project.write({
    "next.config.ts": "export default {};",
    "app/probe.ts": PROBE.replace(/ *#tries = 3;[^]*?\n {2}}\n/, "").replace("assertCompiled();", ""),
    "app/client.tsx": "export const Client = () => null;",
  });
  project.succeed("next", "build");
  expect(unescapeHtml(project.read(".next/server/app/index.html"))).toMatch(
    /server \w* ?\{ key: <redacted> \} \{ role: 1 \}/,
  );
});
