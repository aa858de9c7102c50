import { Debug, debug, derive } from "derive-fmt";

@derive(Debug)
export class OnField {
  @debug.with((card: number) => card % 10_000) card = "";
}

@derive(Debug, { with: { card: (card: string) => card.slice(-4) } })
export class AsOption {
  constructor(private card?: string) {}
}

@derive(Debug, { with: { card: (card?: string) => card?.slice(-4) } })
export class Sound {
  constructor(private card?: string) {}
}
