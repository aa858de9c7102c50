const { FAULT, FAULTY } = require("../../support/app.js");
const { pageOf } = require("../../support/chromium.js");
const { IN_MARKUP, PROBE, PROBED, starter } = require("../../support/starter.js");

const vite = (template) => starter("create-vite@latest", "app", "--template", template, "--no-interactive");

describe.each([
  [
    "vue-ts",
    "src/App.vue",
    "2,20",
    '<template>\n  <p>{{ text }} {{ fmt`${1}{:03}` }}</p>\n</template>\n\n<script setup lang="ts">\n',
  ],
  [
    "svelte-ts",
    "src/App.svelte",
    "2,12",
    '<!-- <script lang="ts">fmt`${1}{:?#}`</script> -->\n<p>{text} {fmt`${1}{:03}`}</p>\n\n\n<script lang="ts">\n',
  ],
])("%s", (template, name, placeInMarkup, head) => {
  const warning = `${name}(${placeInMarkup}): ${IN_MARKUP}\n`;
  const component = (script) => `${head}${script.replaceAll("export ", "")}</script>\n`;
  let project;
  beforeAll(() => void (project = vite(template)));

  test("a component's script is compiled, and its markup keeps the import", async () => {
    project.write({ [name]: component(PROBE) });
    project.succeed("npm", "run", "build");
    expect(await pageOf(project, "dist")).toContain(`${PROBED} 001`);
    expect(project.succeed("sh", "-c", project.commands[0])).toBe(warning);
  });

  test("a bad template stops the build and the check, at its line of the component", () => {
    project.write({ [name]: component(FAULTY) });
    expect(project.run("vite", "build")).toMatchObject({
      status: 1,
      output: expect.stringContaining(`${name}:7:30 - error ${FAULT}`),
    });
    expect(project.run("sh", "-c", project.commands[0])).toMatchObject({
      status: 1,
      stdout: `${warning}${name}(7,30): error ${FAULT}\n`,
    });
  });
});

describe("react-ts", () => {
  let project;
  beforeAll(() => void (project = vite("react-ts")));

  test("builds compiled, with no command to run", async () => {
    project.write({
      "src/probe.ts": PROBE,
      "src/App.tsx": 'import { text } from "./probe.ts";\nexport default function App() { return <p>{text}</p>; }',
    });
    project.succeed("npm", "run", "build");
    expect([await pageOf(project, "dist"), project.commands]).toEqual([expect.stringContaining(PROBED), []]);
  });

  test("oxlint loads the ESLint plugin", () => {
    project.write({ "src/faulty.ts": FAULTY });
    const { status, output } = project.run("oxlint", "--format", "unix");
    expect([status, output]).toEqual([1, expect.stringContaining("src/faulty.ts:2:37: `?#` is not a format type")]);
  });
});
