/** Adds to a list that is made on demand. A first `push` would reserve room for 17 items. */
export const append = <Item>(list: Item[] | undefined, item: Item): Item[] =>
  list ? (list.push(item), list) : [item];
