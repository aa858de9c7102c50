// React Compiler reads what we emit, and has to take each component that it would take with a native template.

const { transformSync } = require("@babel/core");
const { edit } = require("../../support/compile.js");

const USES = [
  ...["", "{:>6}", "{:,.2}", "{:+.1}", "{:08.2}", "{:#06x}", "{:${width}.1e}"].map((spec) => `fmt\`\${price}${spec}\``),
  ...["${role}{:?}", "${[role]}{:x?}", "${price + 1} ${width + 1}{:+}", '${join([price], "")}'].map(
    (text) => `fmt\`${text}\``,
  ),
  'format("{:+} {width}", price, props)',
  "`${formatArgs`${price}{:+}`}`",
  "inspect(role)",
  "dbg(role)",
  "JSON.stringify(toPlain(role))",
  "(assertEq(role, Role.Admin), assertCompiled(), 1)",
];

test.each([false, "all"])("under trustTypes: %s", (trustTypes) => {
  const components = USES.map(
    (use, index) => `export function Use${index}(props: { price: number; width: number; role: Role }) {
      const { price, width, role } = props;
      return <p>{${use}}</p>;
    }`,
  );
  const source = `import { assertCompiled, assertEq, dbg, fmt, format, formatArgs, inspect, join, toPlain } from "derive-fmt";
    enum Role { Guest, Admin }\n${components.join("\n")}`;
  const plugins = [{ transform: "derive-fmt/transformer", trustTypes }];
  const code = edit({ "a.tsx": source }, { jsx: "preserve", plugins })["a.tsx"];
  expect(code).not.toMatch(/fmt`|\b(format|inspect|dbg)\(/);

  const events = [];
  const logger = { logEvent: (_, { kind, fnName, detail }) => events.push(`${kind} ${fnName ?? detail?.reason}`) };
  transformSync(code, {
    filename: "a.tsx",
    parserOpts: { plugins: ["typescript", "jsx"] },
    plugins: [["babel-plugin-react-compiler", { logger }]],
  });
  expect(events).toEqual(USES.map((_, index) => `CompileSuccess Use${index}`));
});
