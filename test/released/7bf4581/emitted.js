"use strict";
// Uses the marks, specs and adapters that this commit added. emitted.js, printed.txt and printed-uncompiled.txt are what
// that commit made of it.
Object.defineProperty(exports, "__esModule", { value: true });
const _fmt = require("derive-fmt/internal");
var _fmtSpec1, _fmtSpec2, _fmtShapes;
function _fmtTable() { return _fmtShapes || (_fmtShapes = _fmt.shapeTable([{ items: 5 }, { name: "Num", omits: "kind", fields: [["span", 6], ["value", 7]] }, { brands: [["string", "UserId"]] }, { names: [[1, "Perm.Read"], [4, "Perm.Exec"]], flags: true }, { names: [[0, "Op.Add"], [1, "Op.Mul"]] }, { tag: "kind", variants: [["binary", 10], ["num", 11], ["sign-in", 12]], fields: [["left", 8], ["login", 9], ["right", 8], ["span", 6]] }, { hide: "skip" }, { label: "n", spec: _fmt.createSpec({ alternate: true, zero: true, width: 4, type: "x" }) }, { fields: [["left", 8], ["login", 9], ["right", 8], ["span", 6]] }, { of: "Login", fields: [["password", 13]] }, { name: "Binary", omits: "kind", fields: [["left", 5], ["login", 14], ["op", 15], ["right", 5]] }, { name: "Num", omits: "kind", fields: [["left", 16], ["login", 14], ["right", 16], ["span", 6], ["value", 7]] }, { name: "SignIn", omits: "kind", fields: [["left", 16], ["login", 14], ["right", 16]] }, { hide: "redact" }, { of: "Login", fields: [["password", 13]] }, { names: [[0, "Op.Add"], [1, "Op.Mul"]] }, { tag: "kind", variants: [["binary", 17], ["sign-in", 18]], fields: [["left", 8], ["login", 9], ["right", 8]] }, { name: "Binary", omits: "kind", fields: [["left", 5], ["login", 14], ["op", 15], ["right", 5]] }, { name: "SignIn", omits: "kind", fields: [["left", 16], ["login", 14], ["right", 16]] }])); }
const derive_fmt_1 = require("derive-fmt");
var Op;
(function (Op) {
    Op[Op["Add"] = 0] = "Add";
    Op[Op["Mul"] = 1] = "Mul";
})(Op || (Op = {}));
/** @debug.flags */
var Perm;
(function (Perm) {
    Perm[Perm["Read"] = 1] = "Read";
    Perm[Perm["Exec"] = 4] = "Exec";
})(Perm || (Perm = {}));
class Login {
    static { _fmt.deriveDebug(this, { name: "Login", fields: ["password"], rules: [{ key: "password", hide: "redact" }], unread: [0], values: (self) => [] }); }
    password = "hunter2";
}
const num = { kind: "num", value: 10, span: 0 };
const login = JSON.parse('{ "password": "hunter2" }');
const all = [{ kind: "binary", op: Op.Mul, left: num, right: { kind: "sign-in", login } }];
const built = { [derive_fmt_1.Debug]: (f) => f.debugStruct("Built").field("op", Op.Add, _fmtTable()[4]).finish() };
const failure = new Error("save failed", { cause: new AggregateError([new Error("a"), "b"]) });
console.log(_fmt.debug(all, _fmtTable()[0]) + " " + _fmt.pretty(num, _fmtTable()[1]) + " " + _fmt.debug("u1", _fmtTable()[2]) + " " + _fmt.debug(5, _fmtTable()[3]) + " " + _fmt.debug(built));
console.log(_fmt.inspectAs(_fmtTable()[0], all, { width: 40 }), JSON.stringify(_fmt.toPlainAs(_fmtTable()[0], all)));
console.log(((v0, v1, v2, v3, v4) => _fmt.percent(v0, 1) + " " + _fmt.significant(v1, 3) + " " + _fmt.display(v2) + " " + _fmt.formatValue(v3, _fmtSpec1 || (_fmtSpec1 = _fmt.createSpec({ alternate: true }))) + " " + _fmt.formatValue(v4, _fmtSpec2 || (_fmtSpec2 = _fmt.createSpec({ precision: 4 }))))(0.256, 1234.5, (0, derive_fmt_1.byteSize)(1_536_000), failure, (0, derive_fmt_1.columns)("abcdef").withEllipsis()));
