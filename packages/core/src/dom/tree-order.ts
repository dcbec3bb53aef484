/** Orders two nodes of a framework's own tree. An ancestor comes first; nodes of different trees tie. */
export function compareInTree<Node>(
  a: Node,
  b: Node,
  parentOf: (node: Node) => Node | null | undefined,
  indexOf: (node: Node) => number,
): number {
  const [first = [], second = []] = [a, b].map((leaf) => {
    const line: Node[] = [];
    for (let node: Node | null | undefined = leaf; node; node = parentOf(node)) line.push(node);
    return line;
  });
  if (first.at(-1) !== second.at(-1)) return 0;
  while (first.length && first.at(-1) === second.at(-1)) for (const line of [first, second]) line.pop();
  const [left, right] = [first.at(-1), second.at(-1)];
  return left && right ? indexOf(left) - indexOf(right) : first.length - second.length;
}
