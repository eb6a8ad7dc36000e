/** A stretch where two sequences differ: `[start, end)` in the first, then in the second. */
export type Gap = [start: number, end: number, otherStart: number, otherEnd: number];

/** Comparisons allowed beyond a few for each element: enough for some 200 edits. */
const SPARE_WORK = 20_000;

/** One end of a path through the edit graph, linked to the edit before. */
interface Edit {
  x: number;
  /** Where the run of matches that ends at `x` began. */
  from: number;
  diagonal: number;
  previous?: Edit;
}

/**
 * Finds where two sequences differ, by Myers' algorithm. Its work is bounded: if they are too
 * different, all that lies between their common start and their common end is one gap.
 */
export function align(
  length: number,
  otherLength: number,
  same: (index: number, otherIndex: number) => boolean,
): Gap[] {
  let start = 0;
  while (start < length && start < otherLength && same(start, start)) start++;
  while (start < length && start < otherLength && same(length - 1, otherLength - 1)) {
    length--;
    otherLength--;
  }

  let work = SPARE_WORK + 2 * (length + otherLength - 2 * start);
  const furthest = new Map<number, Edit>([[0, { x: start, from: start, diagonal: 0 }]]);
  for (let edits = 1; work > 0 && (start < length || start < otherLength); edits++) {
    for (let diagonal = -edits; diagonal <= edits && work-- > 0; diagonal += 2) {
      const removing = furthest.get(diagonal - 1);
      const adding = furthest.get(diagonal + 1);
      const previous = !removing || (adding && adding.x > removing.x) ? adding! : removing;
      const from = previous === removing ? previous.x + 1 : previous.x;
      let x = from;
      while (x < length && x - diagonal < otherLength && same(x, x - diagonal)) x++;
      work -= x - from;
      const edit = { x, from, diagonal, previous };
      furthest.set(diagonal, edit);
      if (x === length && x - diagonal === otherLength) return gapsBefore(edit);
    }
  }
  return start < length || start < otherLength ? [[start, length, start, otherLength]] : [];
}

function gapsBefore(last: Edit): Gap[] {
  const gaps: Gap[] = [];
  for (let edit = last; edit.previous; edit = edit.previous) {
    // An edit with no matches after it belongs to the gap that follows.
    if (edit === last || edit.x > edit.from) {
      gaps.unshift([0, edit.from, 0, edit.from - edit.diagonal]);
    }
    gaps[0][0] = edit.previous.x;
    gaps[0][2] = edit.previous.x - edit.previous.diagonal;
  }
  return gaps;
}
