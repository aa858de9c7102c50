const { Sandbox } = require("../../support/sandbox.js");

test("derived through `require` and printed through `import`, the text is the same", () => {
  const project = new Sandbox({
    "main.mjs": `import { createRequire } from "node:module";
      import * as imported from "derive-fmt";
      const required = createRequire(import.meta.url)("derive-fmt");
      class Login { key = "hunter2"; took = required.Duration.fromMillis(2); peer = required.fromFn((f) => f.write(required.fmt\`\${this}{:?}\`)); }
      required.derive(imported.Debug, { redact: ["key"] })(Login);
      console.log(imported.fmt === required.fmt);
      for (const copy of [required, imported]) console.log(copy.fmt\`\${new Login()}{:?}\`);`,
  }).link();
  const line = "Login { key: <redacted>, took: 2ms, peer: <cycle> }\n";
  expect(project.succeed("node", "main.mjs")).toBe(`false\n${line}${line}`);
});

test("`redactKeys` and `Secret` from one copy hold in the other", () => {
  const project = new Sandbox({
    "main.mjs": `import { createRequire } from "node:module";
      import { assertEq, assertNe, fmt, Secret } from "derive-fmt";
      const required = createRequire(import.meta.url)("derive-fmt");
      const show = () => console.log(fmt\`\${{ pin: 1, token: new required.Secret(2) }}{:?}\`);
      show();
      required.redactKeys("PIN");
      show();
      assertEq(new Secret(1), new required.Secret(1));
      assertNe(new Secret(1), new required.Secret(2));`,
  }).link();
  expect(project.succeed("node", "main.mjs")).toBe(
    "{ pin: 1, token: <redacted> }\n{ pin: <redacted>, token: <redacted> }\n",
  );
});
