"use strict";
// Uses every helper of derive-fmt/internal at that commit. emitted.js and printed.txt are what that commit made of it.
Object.defineProperty(exports, "__esModule", { value: true });
const _fmt = require("derive-fmt/internal");
var enums_1, enums_2, enums_3;
const derive_fmt_1 = require("derive-fmt");
var Role;
(function (Role) {
    Role[Role["Guest"] = 0] = "Guest";
    Role[Role["Admin"] = 1] = "Admin";
})(Role || (Role = {}));
const SPEC = "03";
const TAG = Symbol("tag");
class Base {
    static {
        _fmt.deriveDebug(Base, {
            name: "Base",
            fields: [{ key: "id", read: self => self.id }]
        });
    }
    id = 7;
}
class Login extends Base {
    static {
        _fmt.deriveDebug(Login, {
            name: "User",
            fields: [
                { key: "roles", read: self => self.roles },
                { key: "password" },
                { key: "pool" },
                { key: "flags", read: self => self.flags },
                { key: "level", read: self => self.level },
                { key: TAG },
                { key: "#key", private: true, read: self => self.#key },
                { key: "#tries", private: true, read: self => self.#tries }
            ],
            rules: [{ key: "password", hide: "redact" }, { key: "pool", hide: "skip" }, { key: "flags", spec: _fmt.createSpec({ alternate: true, zero: true, width: 6, type: "x" }) }, { key: "#key", hide: "redact" }, { key: "roles", label: "is" }],
            shape: _fmt.enumNames([{ fields: [["roles", 1]] }, { items: 2 }, { names: [[0, "Role.Guest"], [1, "Role.Admin"]] }])
        });
        _fmt.deriveToString(Login);
        derive_fmt_1.debug.format(SPEC)(Login.prototype, "level");
    }
    roles = [Role.Admin];
    password = "hunter2";
    pool = "hunter2";
    flags = 255;
    level = 1;
    [TAG] = true;
    #key = "hunter2";
    #tries = 3;
    [derive_fmt_1.Display](f) {
        f.write(`${this.#key.length} ${this.#tries}`);
    }
}
class Meters {
    value;
    static {
        _fmt.deriveDebug(Meters, {
            name: "Meters",
            style: "tuple",
            fields: [{ key: "value", read: self => self.value }]
        });
    }
    constructor(value) {
        this.value = value;
    }
}
const [name, n, login] = ["ann", 42.5, new Login()];
const holder = { who: name };
console.log(_fmt.display(name) + " " + _fmt.decimal(n) + " " + _fmt.padText(name, 5, "<") + "|" + _fmt.padNumber(n, 6) + " " + _fmt.padZeros(7, 3) + " " + _fmt.fixed(n, 2, 8, ">") + " " + _fmt.radix(255, "x", void 0, true) + " " + _fmt.formatValue(n, _fmt.createSpec({ plus: true, width: _fmt.count(8) })));
console.log((($0, $1, $2) => _fmt.debug($0) + " " + _fmt.pretty($1) + " " + _fmt.debug($2, enums_1 || (enums_1 = _fmt.enumNames([{ names: [[0, "Role.Guest"], [1, "Role.Admin"]] }]))))(login, [new Meters(3)], Role.Guest), `${login}`);
console.log(($0 => ($1 => _fmt.display($1))(_fmt.namedArgument($0, "who", 1)))(holder), `${_fmt.lazyText(() => _fmt.display(name) + "!")}`, _fmt.inspectAs(enums_2 || (enums_2 = _fmt.enumNames([{ items: 1 }, { names: [[0, "Role.Guest"], [1, "Role.Admin"]] }])), [Role.Admin]), login);
_fmt.assertEqAs([enums_2 || (enums_2 = _fmt.enumNames([{ items: 1 }, { names: [[0, "Role.Guest"], [1, "Role.Admin"]] }])), void 0], [Role.Admin], [1]);
_fmt.assertNeAs([enums_3 || (enums_3 = _fmt.enumNames([{ items: 1 }, { names: [[0, "Role.Guest"], [1, "Role.Admin"]], fields: [["roles", 2]] }, { items: 3 }, { names: [[0, "Role.Guest"], [1, "Role.Admin"]] }])), enums_3 || (enums_3 = _fmt.enumNames([{ items: 1 }, { names: [[0, "Role.Guest"], [1, "Role.Admin"]], fields: [["roles", 2]] }, { items: 3 }, { names: [[0, "Role.Guest"], [1, "Role.Admin"]] }]))], [new Login(), Role.Guest], [new Login(), Role.Admin]);
_fmt.dbgAt("source.ts:58:1", "Role.Admin", Role.Admin, enums_1 || (enums_1 = _fmt.enumNames([{ names: [[0, "Role.Guest"], [1, "Role.Admin"]] }])));
