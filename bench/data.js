export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const record = (id) => ({
  id,
  name: `user ${id}`,
  active: id % 2 === 0,
  tags: [`tag ${id % 7}`, `group ${id % 13}`],
  address: { city: `city ${id % 100}`, zip: `${10000 + id}` },
});

export const records = (count) => times(count, record);

class User {
  constructor({ id, name, active, tags, address }) {
    this.id = id;
    this.name = name;
    this.active = active;
    this.tags = tags;
    this.address = address;
  }
}

class UserWithGetter extends User {
  get label() {
    return `${this.id}: ${this.name}`;
  }
}

export const datedRecord = (id) => ({ ...record(id), joined: new Date(1e12 + id) });
export const instance = (id) => new User(record(id));
export const instanceWithGetter = (id) => new UserWithGetter(record(id));
export const bareRecord = (id) => Object.assign(Object.create(null), record(id));

export const mixedRecord = (id) => ({
  user: instance(id),
  roles: new Set(['reader', `role ${id % 5}`]),
  limits: new Map([['daily', id]]),
  key: Uint8Array.of(id, 1, 2),
  pattern: /^\d+$/,
  at: new Date(id),
});

/** Each node has up to four children, and a link to its parent. */
export function tree(size) {
  const nodes = [];
  for (let id = 0; id < size; id++) {
    const parent = id ? nodes[(id - 1) >> 2] : null;
    nodes.push({ id, parent, children: [] });
    parent?.children.push(nodes[id]);
  }
  return nodes[0];
}

export function chain(depth, leaf) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = { level, inner: value };
  return value;
}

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
