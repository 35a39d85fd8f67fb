import { useInsertionEffect, useRef } from "react";

/** The list from the last commit if it has the same items, so that it can be a dependency. */
export function useSameList<Item>(list: Item[]): Item[] {
  const committed = useRef(list);
  const { current } = committed;
  const isSame = current.length === list.length && list.every((x, at) => Object.is(x, current[at]));
  const result = isSame ? current : list;
  useInsertionEffect(() => {
    committed.current = result;
  });
  return result;
}
