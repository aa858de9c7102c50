"use strict";
// Uses what that commit added to derive-fmt/internal and to a class's record. emitted.js and printed.txt are what that
// commit made of it, under `trustTypes`.
var __esDecorate = (this && this.__esDecorate) || function (ctor, descriptorIn, decorators, contextIn, initializers, extraInitializers) {
    function accept(f) { if (f !== void 0 && typeof f !== "function") throw new TypeError("Function expected"); return f; }
    var kind = contextIn.kind, key = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
    var target = !descriptorIn && ctor ? contextIn["static"] ? ctor : ctor.prototype : null;
    var descriptor = descriptorIn || (target ? Object.getOwnPropertyDescriptor(target, contextIn.name) : {});
    var _, done = false;
    for (var i = decorators.length - 1; i >= 0; i--) {
        var context = {};
        for (var p in contextIn) context[p] = p === "access" ? {} : contextIn[p];
        for (var p in contextIn.access) context.access[p] = contextIn.access[p];
        context.addInitializer = function (f) { if (done) throw new TypeError("Cannot add initializers after decoration has completed"); extraInitializers.push(accept(f || null)); };
        var result = (0, decorators[i])(kind === "accessor" ? { get: descriptor.get, set: descriptor.set } : descriptor[key], context);
        if (kind === "accessor") {
            if (result === void 0) continue;
            if (result === null || typeof result !== "object") throw new TypeError("Object expected");
            if (_ = accept(result.get)) descriptor.get = _;
            if (_ = accept(result.set)) descriptor.set = _;
            if (_ = accept(result.init)) initializers.unshift(_);
        }
        else if (_ = accept(result)) {
            if (kind === "field") initializers.unshift(_);
            else descriptor[key] = _;
        }
    }
    if (target) Object.defineProperty(target, contextIn.name, descriptor);
    done = true;
};
var __runInitializers = (this && this.__runInitializers) || function (thisArg, initializers, value) {
    var useValue = arguments.length > 2;
    for (var i = 0; i < initializers.length; i++) {
        value = useValue ? initializers[i].call(thisArg, value) : initializers[i].call(thisArg);
    }
    return useValue ? value : void 0;
};
Object.defineProperty(exports, "__esModule", { value: true });
const _fmt = require("derive-fmt/internal");
var _fmtSpec1, _fmtSpec2, _fmtShape3, _fmtShape4, _fmtShape5, _fmtShape6;
const derive_fmt_1 = require("derive-fmt");
var Role;
(function (Role) {
    Role[Role["Guest"] = 0] = "Guest";
    Role[Role["Admin"] = 1] = "Admin";
})(Role || (Role = {}));
class Entity {
    static {
        _fmt.deriveDebug(this, {
            name: "Entity",
            fields: ["id"],
            values: self => [self.id]
        });
    }
    id = 7;
}
class Login extends Entity {
    static {
        _fmt.deriveDebug(this, {
            name: "Login",
            fields: ["role", "password", "pool", "card", "pin", { key: "#tries", private: true, read: self => self.#tries }],
            rules: [{ key: "password", hide: "redact" }, { key: "pool", hide: "skip" }],
            shape: _fmt.enumNames([{ fields: [["role", 1]] }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }]),
            unread: [1, 2],
            values: self => [self.role, self.card, self.pin, self.#tries]
        });
        (0, derive_fmt_1.derive)(derive_fmt_1.Debug, { with: { pin: (pin) => `${pin}`.length } })(this);
        derive_fmt_1.debug.with((card) => card.slice(-4))(this.prototype, "card");
    }
    role = Role.Admin;
    password = "hunter2";
    pool = "hunter2";
    card = "4111111111111234";
    pin = 9999;
    #tries = 3;
    hasTried() {
        return this.#tries > 0;
    }
}
function sealed(target, context) {
    if (context.kind === "class")
        Object.seal(target.prototype);
}
let Sealed = (() => {
    var _a;
    let _classDecorators = [sealed, (0, derive_fmt_1.derive)(derive_fmt_1.Debug)];
    let _classDescriptor;
    let _classExtraInitializers = [];
    let _classThis;
    let _key_decorators;
    let _key_initializers = [];
    let _key_extraInitializers = [];
    var Sealed = class {
        static { _classThis = this; }
        static {
            const _metadata = typeof Symbol === "function" && Symbol.metadata ? Object.create(null) : void 0;
            _key_decorators = [(_a = derive_fmt_1.debug).redact.bind(_a)];
            __esDecorate(null, null, _key_decorators, { kind: "field", name: "key", static: false, private: false, access: { has: obj => "key" in obj, get: obj => obj.key, set: (obj, value) => { obj.key = value; } }, metadata: _metadata }, _key_initializers, _key_extraInitializers);
            __esDecorate(null, _classDescriptor = { value: _classThis }, _classDecorators, { kind: "class", name: _classThis.name, metadata: _metadata }, null, _classExtraInitializers);
            Sealed = _classThis = _classDescriptor.value;
            if (_metadata) Object.defineProperty(_classThis, Symbol.metadata, { enumerable: true, configurable: true, writable: true, value: _metadata });
            __runInitializers(_classThis, _classExtraInitializers);
        }
        [_fmt.declared]() {
            return {
                name: "Sealed",
                fields: ["key", { key: "#count", private: true, read: self => self.#count }],
                rules: [{ key: "key", hide: "redact" }],
                unread: [0],
                values: self => [self.#count]
            };
        }
        key = __runInitializers(this, _key_initializers, "hunter2");
        #count = (__runInitializers(this, _key_extraInitializers), 1);
        count() {
            return this.#count;
        }
    };
    return Sealed = _classThis;
})();
class Wrapped extends Entity {
    [derive_fmt_1.Debug](f) {
        f.debugTuple("Wrapped")
            .field((0, derive_fmt_1.join)([this.id, 8], "+"))
            .finish();
    }
}
const body = JSON.parse('{ "id": 1, "password": "hunter2", "pool": "hunter2" }');
const [name, n, flag, big] = ["ann", 42.5, true, 5n];
(0, derive_fmt_1.redactKeys)("token");
console.log(((v0, v1, v2, v3, v4, v5, v6, v7) => _fmt.trustedText(v0) + " " + _fmt.trustedPad(v1, 5, "<") + "|" + _fmt.trustedQuote(v2) + " " + _fmt.trustedDecimal(v3, 2, 8, ">") + " " + _fmt.trustedNumber(v4, _fmtSpec1 || (_fmtSpec1 = _fmt.createSpec({ plus: true, type: "e" }))) + " " + _fmt.trustedBoolean(v5) + " " + _fmt.trustedNumber(v6, _fmtSpec2 || (_fmtSpec2 = _fmt.createSpec({ alternate: true, type: "x" }))) + " " + _fmt.padText(v7, 4, "<") + "|")(name, name, name, n, n, flag, big, (0, derive_fmt_1.columns)("東")));
console.log(((v0, v1, v2, v3) => _fmt.debug(v0, _fmtShape3 || (_fmtShape3 = _fmt.enumNames([{ of: "Login", fields: [["card", 1], ["password", 1], ["pin", 1], ["pool", 2]] }, { hide: "redact" }, { hide: "skip" }]))) + " " + _fmt.debug(v1, _fmtShape3 || (_fmtShape3 = _fmt.enumNames([{ of: "Login", fields: [["card", 1], ["password", 1], ["pin", 1], ["pool", 2]] }, { hide: "redact" }, { hide: "skip" }]))) + " " + _fmt.pretty(v2, _fmtShape4 || (_fmtShape4 = _fmt.enumNames([{ of: "Sealed", fields: [["key", 1]] }, { hide: "redact" }]))) + " " + _fmt.debug(v3))(new Login(), body, new Sealed(), new Wrapped()), new Login());
console.log(JSON.stringify(_fmt.toPlainAs(_fmtShape5 || (_fmtShape5 = _fmt.enumNames([{ fields: [["body", 1], ["login", 1]] }, { of: "Login", fields: [["card", 2], ["password", 2], ["pin", 2], ["pool", 3]] }, { hide: "redact" }, { hide: "skip" }])), { body, login: new Login(), token: "hunter2", secret: new derive_fmt_1.Secret(1) })));
_fmt.assertEqAs([_fmtShape6 || (_fmtShape6 = _fmt.enumNames([{ items: 1 }, { fields: [["card", 2], ["password", 2], ["pin", 2], ["pool", 3], ["role", 4]] }, { hide: "redact" }, { hide: "skip" }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }])), _fmtShape6 || (_fmtShape6 = _fmt.enumNames([{ items: 1 }, { fields: [["card", 2], ["password", 2], ["pin", 2], ["pool", 3], ["role", 4]] }, { hide: "redact" }, { hide: "skip" }, { names: [[1, "Role.Admin"], [0, "Role.Guest"]] }]))], [new Login(), new derive_fmt_1.Secret(1)], [new Login(), new derive_fmt_1.Secret(1)]);
