/** The part of the Web Storage API that the origins call. */
export interface StorageArea {
  getItem(key: string): string | null | undefined;
  setItem(key: string, json: string): void;
}

/** An object that stands in for `window`. */
export interface StorageRoot {
  localStorage?: StorageArea | null;
  sessionStorage?: StorageArea | null;
}

/** Which of a page's two storages an origin uses. */
export type AreaName = keyof StorageRoot;

/**
 * The storage of `root`, else of `window`. Where neither can be reached it is a new one in memory
 * or, without `fallback`, one that throws the reason at each use.
 */
export function chooseArea(
  name: AreaName,
  root: StorageRoot | undefined,
  fallback: boolean,
): StorageArea {
  try {
    // Not `globalThis`: a server's own localStorage would be shared by all its users.
    const area = root?.[name] ?? window[name];
    if (area) return area;
    throw new TypeError(`window.${name} is ${area}`);
  } catch (reason) {
    return fallback ? memoryArea() : unreachableArea(reason);
  }
}

function memoryArea(): StorageArea {
  const items = new Map<string, string>();
  return { getItem: (key) => items.get(key), setItem: (key, json) => void items.set(key, json) };
}

function unreachableArea(reason: unknown): StorageArea {
  const fail = (): never => {
    throw reason;
  };
  return { getItem: fail, setItem: fail };
}
