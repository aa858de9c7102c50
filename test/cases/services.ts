// What a service on Node holds.

import { createSecretKey } from "node:crypto";
import { EventEmitter } from "node:events";
import { Agent, createServer } from "node:http";
import { PassThrough } from "node:stream";
import { format as consoleText } from "node:util";
import Ajv from "ajv";
import axios from "axios";
import { Debug, assertEq, derive, fmt, toPlain } from "derive-fmt";
import mongoose from "mongoose";
import { Client } from "pg";
import { DataTypes, Sequelize } from "sequelize";
import { createLogger } from "winston";
import { failure, gives } from "./support/table";

const text = (value: unknown) => fmt`${value}{:?}`;

gives(
  () => text([new PassThrough(), createServer(), new Agent(), createLogger()]),
  "[PassThrough { .. }, Server { .. }, Agent { .. }, DerivedLogger { .. }]",
);
gives(
  () =>
    text(
      new (class Server extends EventEmitter {
        port = 1;
      })(),
    ),
  "Server { port: 1, .. }",
);

@derive(Debug)
class Upload extends PassThrough {
  name = "a";
}
gives(() => text(new Upload()), 'Upload { name: "a", .. }', "Upload { .. }");

const key = (byte: number) => createSecretKey(Uint8Array.of(byte));
gives(() => text(key(1)), "SecretKeyObject { .. }");
gives(() => failure(() => assertEq(key(1), key(2))).endsWith("only itself; compare `key.export(…)`"), true);

gives(async () => {
  const server = createServer((_: unknown, response: { writeHead(status: number): { end(): void } }) =>
    response.writeHead(500).end(),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const httpAgent = new Agent({ keepAlive: true });
  const get = (headers: object) =>
    axios
      .get(`http://127.0.0.1:${server.address().port}/`, { httpAgent, headers, proxy: false })
      .catch((error: unknown) => error);
  const [error] = await Promise.all([get({}), get({ "x-another-request": "hunter2" })]);
  const shown = text(error);
  httpAgent.destroy();
  server.close();
  return [
    shown.startsWith("AxiosError { message: "),
    shown.includes("ClientRequest { .. }"),
    shown.includes("hunter2"),
    shown.length < 2500,
  ];
}, [true, true, false, true]);

gives(() => {
  const Derived = class extends Ajv {};
  const before = consoleText(new Derived()).length;
  derive(Debug)(Derived);
  return consoleText(new Derived()).length < 2 * before;
}, true);

const client = (password: string) => new Client({ password });
gives(
  () => [text(client("hunter2")).includes("hunter2"), failure(() => assertEq(client("a"), client("b"))) === "passed"],
  [false, false],
);
gives(() => {
  const User = new Sequelize("db", "ann", "hunter2", { dialect: "postgres" }).define("User", {
    name: DataTypes.STRING,
  });
  const shown = text(User.build({ name: "ann" }));
  return [shown.includes('name: "ann"'), shown.includes("hunter2")];
}, [true, false]);

// A model leaves its password out in `toJSON`.
gives(
  () => {
    const User = new Sequelize({ dialect: "postgres" }).define("User", {
      name: DataTypes.STRING,
      hash: DataTypes.STRING,
    });
    User.prototype.toJSON = function () {
      return { name: this.name };
    };
    return toPlain(User.build({ name: "ann", hash: "hunter2" }));
  },
  { name: "ann" },
);
gives(
  () => {
    const transform = (_: unknown, { name }: { name: string }) => ({ name });
    const schema = new mongoose.Schema({ name: String, hash: String }, { toJSON: { transform } });
    return toPlain(new mongoose.Document({ name: "ann", hash: "hunter2" }, schema));
  },
  { name: "ann" },
);
