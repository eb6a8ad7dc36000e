/**
 * Grows a matching to a maximum one, in place, by Hopcroft-Karp. `edges[left]` lists the right
 * nodes that `left` may take. `partners[left]` and `owners[right]` hold the matching, or -1.
 */
export function maximizeMatching(edges: number[][], partners: number[], owners: number[]): void {
  for (;;) {
    const free = [...partners.keys()].filter((left) => partners[left] < 0);
    const levels = partners.map((right): number => (right < 0 ? 0 : -1));
    const queue = [...free];
    let canGrow = false;
    for (const left of queue) {
      for (const right of edges[left] ?? []) {
        const owner = owners[right];
        if (owner < 0) {
          canGrow = true;
        } else if (levels[owner] < 0) {
          levels[owner] = levels[left] + 1;
          queue.push(owner);
        }
      }
    }
    if (!canGrow) return;

    // A depth-first search along the levels, on a stack of its own. No edge is tried twice.
    const tried = partners.map(() => 0);
    for (const start of free) {
      const path = [start];
      while (path.length) {
        const left = path[path.length - 1];
        const right = edges[left]?.[tried[left]++];
        if (right === undefined) {
          path.pop();
        } else if (owners[right] < 0) {
          for (const node of path.splice(0)) {
            partners[node] = edges[node][tried[node] - 1];
            owners[partners[node]] = node;
          }
        } else if (levels[owners[right]] === levels[left] + 1) {
          path.push(owners[right]);
        }
      }
    }
  }
}
