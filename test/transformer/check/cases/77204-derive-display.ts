import { Debug, Display, derive } from "derive-fmt";

@derive(Debug, Display)
export class Price {}
