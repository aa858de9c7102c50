/** @display("{nmae}") */
export interface Misspelt { name: string }
/** @display("{size}") */
export interface Lacking { name: string; id: number }
export enum Unit { /** @display("{name}") */ Kilo }

/** @display("{name} {{size}}") */
export interface Right { name: string }
