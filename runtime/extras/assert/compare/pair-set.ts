/** A set of pairs of objects, which can forget the latest. */
export class PairSet {
  /** Nearly every object is in one pair, and then needs no set of its own. */
  private readonly firstPartners = new Map<object, object>();
  private readonly otherPartners = new Map<object, Set<object>>();
  /** Left, right, left, right, in the order of adding. */
  private readonly history: object[] = [];

  get size(): number {
    return this.history.length / 2;
  }

  has(left: object, right: object): boolean {
    const first = this.firstPartners.get(left);
    return first !== undefined && (first === right || this.otherPartners.get(left)?.has(right) === true);
  }

  add(left: object, right: object): void {
    if (!this.firstPartners.has(left)) this.firstPartners.set(left, right);
    else this.otherPartners.set(left, (this.otherPartners.get(left) ?? new Set<object>()).add(right));
    this.history.push(left, right);
  }

  /** Forgets all but the first `size` pairs. */
  shrinkTo(size: number): void {
    while (this.size > size) {
      const right = this.history.pop()!;
      const left = this.history.pop()!;
      if (!this.otherPartners.get(left)?.delete(right)) this.firstPartners.delete(left);
    }
  }
}
