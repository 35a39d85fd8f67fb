import { useInsertionEffect, useRef } from "react";

/** The value from the last render that was committed, in place before any other effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => void (latest.current = value));
  return latest;
}
