/** Gives a function that replaces a global until the end of the test. */
export function globalsForEachTest() {
  const undo: (() => void)[] = [];
  afterEach(() => undo.splice(0).forEach((restore) => restore()));
  return (name: string, value: unknown): void => {
    const before = Object.getOwnPropertyDescriptor(globalThis, name);
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
    undo.unshift(() =>
      before
        ? Object.defineProperty(globalThis, name, before)
        : Reflect.deleteProperty(globalThis, name),
    );
  };
}
