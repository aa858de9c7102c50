// Searches a graph for a goal, and remembers the answers, so that many searches together cost about one walk.

export interface Graph<Node> {
  isGoal(node: Node): boolean;
  /** `around` gives the nodes by way of which this one was reached. */
  next(node: Node, around: () => Node[]): Iterable<Node>;
}

interface Answers<Node> {
  get(node: Node): boolean | undefined;
  set(node: Node, reachesGoal: boolean): unknown;
}

export function reachesGoal<Node>(graph: Graph<Node>, start: Node, known: Answers<Node>): boolean {
  const parents = new Map<Node, Node | undefined>([[start, undefined]]);
  function around(node: Node): Node[] {
    const path = [];
    for (let parent = parents.get(node); parent !== undefined; parent = parents.get(parent)) path.push(parent);
    return path;
  }
  for (const node of parents.keys()) {
    if (known.get(node) === false) continue;
    if (known.get(node) ?? graph.isGoal(node)) {
      for (const each of [node, ...around(node)]) known.set(each, true);
      return true;
    }
    for (const next of graph.next(node, () => around(node))) if (!parents.has(next)) parents.set(next, node);
  }
  for (const node of parents.keys()) known.set(node, false);
  return false;
}
