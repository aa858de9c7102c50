import { LowerHex, derive } from "derive-fmt";

@derive(LowerHex)
export class Hex {}

@derive("Debug")
export class Text {}

@derive
export class Uncalled {}
