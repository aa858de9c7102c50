// The cases that need nothing of Node's, on Bun, Deno and Firefox.

const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { createServer } = require("node:http");
const { text } = require("node:stream/consumers");
const { PATHS } = require("../support/compile.js");
const { expectAllHold, writeTable } = require("../support/portable-table.js");
const { Sandbox } = require("../support/sandbox.js");

/** Firefox may not call home. What these do not stop goes to the test's own server, as the proxy. */
const quietFirefox = (port) => ({
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "toolkit.telemetry.enabled": false,
  "network.proxy.type": 1,
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": port,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": port,
});

async function inFirefox(project) {
  const server = createServer(async (request, response) => {
    if (request.url === "/result") server.emit("result", await text(request));
    const name = { "/": "out/index.html", "/main.js": "out/main.js" }[request.url];
    response.setHeader("content-type", `text/${request.url === "/" ? "html" : "javascript"}; charset=utf-8`);
    response.end(name && project.read(name));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const settings = Object.entries(quietFirefox(port)).map((each) => `user_pref(${JSON.stringify(each).slice(1, -1)});`);
  project.write({ "profile/user.js": settings.join("\n") });
  const flags = ["--headless", "--no-remote", "--profile", project.path("profile"), `http://127.0.0.1:${port}/`];
  const env = { ...process.env, HOME: project.directory, MOZ_CRASHREPORTER_DISABLE: "1" };
  const firefox = spawn("firefox-esr", flags, { stdio: "ignore", env });
  firefox.on("error", (error) => server.emit("error", error));
  try {
    return (await once(server, "result", { signal: AbortSignal.timeout(120_000) }))[0];
  } finally {
    if (firefox.kill()) await once(firefox, "exit");
    server.closeAllConnections();
    server.close();
  }
}

let project;
beforeAll(() => void (project = new Sandbox().install("bun@latest", "deno@latest")));

describe.each(PATHS)("%s", (_, path) => {
  test.each([[["bun", "out/main.js"]], [["deno", "run", "--allow-env", "--allow-read", "--allow-sys", "out/main.js"]]])(
    "%j",
    (command) => {
      writeTable(project, path, "console.log(result)");
      expectAllHold(
        project
          .succeed(...command)
          .trim()
          .split("\n")
          .at(-1),
      );
    },
  );

  test("Firefox", async () => {
    writeTable(project, path, 'fetch("/result", { method: "POST", body: result })');
    expectAllHold(await inFirefox(project));
  });
});

test("on Deno, an assertion asks for no permission", () => {
  const script = `import { assertEq } from "derive-fmt";
    class Point { #x = 1; y = 2; }
    const asked = [];
    const { getBuiltinModule } = process;
    process.getBuiltinModule = (name) => (asked.push(name), getBuiltinModule(name));
    assertEq(new Point(), new Point());
    console.log(asked.includes("inspector"));`;
  project.write({ "point.mjs": script });
  expect(project.succeed("deno", "run", "point.mjs")).toBe("false\n");
});

test.each(["bun", "deno"])("on %s, console.log hides what a class redacts", (runtime) => {
  const script = `import { Debug, derive, Secret } from "derive-fmt";
    class Login { user = "ann"; password = "hunter2"; }
    derive(Debug, { redact: ["password"] })(Login);
    console.log(new Login(), [{ login: new Login() }], new Secret("hunter2"));`;
  project.write({ "login.mjs": script });
  const printed = project.succeed(runtime, "run", "login.mjs", { NO_COLOR: "1" });
  expect([printed.match(/password: <redacted>/g).length, printed.includes("hunter2")]).toEqual([2, false]);
});
