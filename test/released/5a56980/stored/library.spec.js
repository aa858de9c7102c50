const { events } = require("./library");

test("events", () => {
  expect({ z: new Map([["events", events]]), a: new Set([1n]), at: new Date(0) }).toMatchSnapshot();
  expect({ id: 7, note: "a`b\n" }).toMatchSnapshot({ id: expect.any(Number) });
});
