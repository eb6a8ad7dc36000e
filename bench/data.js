export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const record = (id) => ({
  id,
  name: `user ${id}`,
  active: id % 2 === 0,
  tags: [`tag ${id % 7}`, `group ${id % 13}`],
  address: { city: `city ${id % 100}`, zip: `${10000 + id}` },
});

export const records = (count) => times(count, record);

/** Shuffles in place, in the same way on every run. */
export function shuffle(list, seed = 1) {
  let state = seed + 1;
  for (let index = list.length - 1; index > 0; index--) {
    state = (state * 48271) % 2147483647;
    const other = state % (index + 1);
    [list[index], list[other]] = [list[other], list[index]];
  }
  return list;
}

export function withWrongZip(list) {
  list[list.length >> 1].address.zip = 'wrong';
  return list;
}
