import { getOrCreate } from '../memo.js';
import type { Step, Task } from '../task.js';
import { maximizeMatching } from './bipartite.js';

export function unpaired(count: number): number[] {
  return Array<number>(count).fill(-1);
}

/** The indices, below `count`, that are nobody's partner. */
export function leftovers(partners: number[], count: number): number[] {
  const taken = unpaired(count);
  for (const partner of partners) if (partner >= 0) taken[partner] = 0;
  return [...taken.keys()].filter((index) => taken[index]);
}

/**
 * Pairs as many expected elements with actual ones as can be, and gives each one's partner or -1.
 * Only elements of one hash are compared; if any hash is `NaN`, all may be. `hashes` gives those
 * of the actual and of the expected side, and is not called if the sides are in the same order.
 */
export function* pairUp(
  actualCount: number,
  expectedCount: number,
  matches: (found: number, wanted: number) => Step<boolean>,
  hashes: () => number[][],
): Task<number[]> {
  const partners = unpaired(expectedCount);
  const most = Math.min(actualCount, expectedCount);
  let inOrder = 0;
  while (inOrder < most && (yield matches(inOrder, inOrder))) inOrder++;
  if (inOrder === most) return partners.map((_, index) => (index < most ? index : -1));

  // Those first pairs are dropped. Inside a cycle they may rest on a wrong assumption, and join
  // elements of different hashes, which the search below could never part again.
  const owners = unpaired(actualCount);
  const sides = hashes();
  if (sides.some((side) => side.includes(NaN))) sides.forEach((side) => side.fill(0));
  const [actualHashes, expectedHashes] = sides;
  // A bucket's first slot counts the slots that need no more looking at, itself included.
  const buckets = new Map<number, number[]>();
  actualHashes.forEach((hash, found) => getOrCreate(buckets, hash, () => [1]).push(found));

  const stuck = new Set<number>();
  for (let wanted = 0; wanted < expectedCount; wanted++) {
    const bucket = buckets.get(expectedHashes[wanted]) ?? [1];
    while (owners[bucket[bucket[0]]] >= 0) bucket[0]++;
    for (let slot = bucket[0]; slot < bucket.length && partners[wanted] < 0; slot++) {
      const found = bucket[slot];
      if (owners[found] < 0 && (yield matches(found, wanted))) {
        partners[wanted] = found;
        owners[found] = wanted;
      }
    }
    if (partners[wanted] < 0 && bucket[0] < bucket.length) stuck.add(wanted);
  }

  // Where matching is not transitive, a greedy choice may have taken another element's only match.
  const edges: number[][] = [];
  for (const wanted of stuck) {
    edges[wanted] = [];
    for (const found of buckets.get(expectedHashes[wanted])!.slice(1)) {
      if (!(yield matches(found, wanted))) continue;
      edges[wanted].push(found);
      if (owners[found] >= 0) stuck.add(owners[found]);
    }
  }
  if (stuck.size) maximizeMatching(edges, partners, owners);
  return partners;
}
