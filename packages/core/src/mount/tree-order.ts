/** Orders two nodes of a framework's own tree. An ancestor comes first; nodes of different trees tie. */
export function compareInTree<Node>(
  a: Node,
  b: Node,
  parentOf: (node: Node) => Node | null | undefined,
  indexOf: (node: Node) => number,
): number {
  const lineFromRoot = (leaf: Node): Node[] => {
    const line: Node[] = [];
    for (let node: Node | null | undefined = leaf; node; node = parentOf(node)) line.push(node);
    return line.reverse();
  };
  const [first, second] = [lineFromRoot(a), lineFromRoot(b)];
  if (first[0] !== second[0]) return 0;

  const fork = first.findIndex((node, depth) => node !== second[depth]);
  const [left, right] = [first[fork], second[fork]];
  return left && right ? indexOf(left) - indexOf(right) : first.length - second.length;
}
