"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const _fmt = require("derive-fmt/internal");
var _fmtSpec1, _fmtSpec2, _fmtShapes;
function _fmtTable() { return _fmtShapes || (_fmtShapes = _fmt.shapeTable([{ of: "Cart", fields: [["#orders", 3], ["coupon", 4]] }, { name: "Order", fields: [["etag", 5], ["status", 6]] }, { fields: [["#orders", 3]] }, { items: 1 }, { hide: "redact" }, { hide: "skip" }, { names: [[1, "Status.Paid"], [0, "Status.Pending"]] }])); }
const derive_fmt_1 = require("derive-fmt");
const Status = { Pending: 0, Paid: 1 };
const newOrder = (id, status) => ({ id, status, etag: "e1", total: 1234.5 });
class Cart {
    static {
        _fmt.deriveDebug(this, {
            name: "Cart",
            fields: ["coupon", { key: "#orders", private: true, read: self => self.#orders }],
            rules: [{ key: "coupon", hide: "redact" }],
            shape: _fmtTable()[2],
            unread: [0],
            values: self => [self.#orders]
        });
    }
    coupon = "c1";
    #orders = [newOrder(1, Status.Paid)];
    get size() {
        return this.#orders.length;
    }
}
const order = newOrder(2, 0);
const byHand = { [derive_fmt_1.Debug]: (f) => f.debugTuple("Last").field(order, _fmtTable()[1]).finish() };
const lazy = {
    get answer() {
        return 42;
    },
};
console.log(((v0, v1, v2) => _fmt.debug(v0, _fmtTable()[0]) + " " + _fmt.formatValue(v1, _fmtSpec1 || (_fmtSpec1 = _fmt.createSpec({ grouping: ",", precision: 2 }))) + " " + _fmt.formatValue(v2, _fmtSpec2 || (_fmtSpec2 = _fmt.createSpec({ plus: true, precision: 1 }))))(new Cart(), order.total, order.total));
console.log(_fmt.pretty(byHand));
console.log((0, derive_fmt_1.inspect)(lazy, { getters: true }), JSON.stringify(_fmt.toPlainAs(_fmtTable()[1], order)));
console.log(new Cart());
_fmt.assertEqAs([_fmtTable()[1], _fmtTable()[1]], order, { ...order, etag: "e2" }, { ignore: ["etag"] });
