import { Debug, derive } from "derive-fmt";

@derive(Debug, { redcat: ["key"] })
export class Misspelt {
  key = "";
}

@derive(Debug, { colour: true })
export class Unknown {}
