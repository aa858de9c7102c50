"use strict";
// Uses assertions that this commit passed, and values that it added to its tables. emitted.js, printed.txt and
// printed-uncompiled.txt are what that commit made of it.
Object.defineProperty(exports, "__esModule", { value: true });
const _fmt = require("derive-fmt/internal");
var _fmtShape1, _fmtShape2, _fmtShape3;
const derive_fmt_1 = require("derive-fmt");
var Role;
(function (Role) {
    Role[Role["Guest"] = 0] = "Guest";
    Role[Role["Admin"] = 1] = "Admin";
})(Role || (Role = {}));
class Login {
    static {
        _fmt.deriveDebug(this, {
            name: "Login",
            fields: ["role", "password", "pool", "session"],
            rules: [{ key: "password", hide: "redact" }, { key: "pool", hide: "skip" }],
            shape: _fmt.enumNames([{ fields: [["role", 1]] }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }]),
            unread: [1, 2],
            values: self => [self.role, self.session]
        });
    }
    role = Role.Admin;
    password = "hunter2";
    pool = "hunter2";
    session = Promise.resolve(1);
}
class Money {
    #cents;
    constructor(cents) {
        this.#cents = cents;
    }
    get cents() {
        return this.#cents;
    }
}
class Version {
    parts;
    constructor(parts) {
        this.parts = parts;
    }
    equals(other) {
        return `${this.parts}` === `${other.parts}`;
    }
}
const body = JSON.parse('{ "role": 0, "password": "hunter2", "pool": "hunter2" }');
const url = new URL("https://ann:hunter2@example.com/");
console.log(((v0, v1, v2, v3, v4) => _fmt.debug(v0, _fmtShape1 || (_fmtShape1 = _fmt.enumNames([{ of: "Login", fields: [["password", 1], ["pool", 2], ["role", 3]] }, { hide: "redact" }, { hide: "skip" }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }]))) + " " + _fmt.decimal(v1) + " " + _fmt.debug(v2) + " " + _fmt.debug(v3) + " " + _fmt.padText(v4, 4, ">"))(new Login(), Object.keys(body).length, url, new Blob(["a"]), (0, derive_fmt_1.columns)("東")));
console.log(_fmt.inspectAs(_fmtShape2 || (_fmtShape2 = _fmt.enumNames([{ values: 1 }, { items: 2 }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }])), new Map([[1, [Role.Guest]]]), { fill: true }), JSON.stringify(_fmt.toPlainAs(_fmtShape1 || (_fmtShape1 = _fmt.enumNames([{ of: "Login", fields: [["password", 1], ["pool", 2], ["role", 3]] }, { hide: "redact" }, { hide: "skip" }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }])), new Login())));
(0, derive_fmt_1.assertEq)([new Money(1), new Version([1]), new derive_fmt_1.Secret(1)], [new Money(1), new Version([1]), new derive_fmt_1.Secret(1)]);
(0, derive_fmt_1.assertEq)(new Set([{ a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }]));
(0, derive_fmt_1.assertNe)(new Money(1), new Money(2));
(0, derive_fmt_1.assertNe)(new Blob(["a"]), new Blob(["b"]));
_fmt.assertNeAs([_fmtShape3 || (_fmtShape3 = _fmt.enumNames([{ fields: [["password", 1], ["pool", 2], ["role", 3]] }, { hide: "redact" }, { hide: "skip" }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }])), _fmtShape3 || (_fmtShape3 = _fmt.enumNames([{ fields: [["password", 1], ["pool", 2], ["role", 3]] }, { hide: "redact" }, { hide: "skip" }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }]))], new Login(), new Login());
