/** Listens to events of the page or worker, where there is one. Returns a function that stops. */
export function onPageEvents(
  names: readonly string[],
  listener: (event: Event) => void,
): () => void {
  // `visibilitychange` bubbles up from the document.
  const target = globalThis as Partial<EventTarget>;
  for (const name of names) target.addEventListener?.(name, listener);
  return () => names.forEach((name) => target.removeEventListener?.(name, listener));
}
