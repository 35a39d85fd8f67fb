import { origin } from "@headwater/core";

/** Calls back in a task of its own, which the fake clock doesn't hold up. */
export function nextTask(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (port1.close(), callback());
  port2.postMessage(0);
}

/** Runs `work`, then lets promises and the frameworks' schedulers come to rest. */
export async function settle(work?: () => unknown): Promise<void> {
  work?.();
  for (let turn = 0; turn < 8; turn++) await new Promise<void>(nextTask);
}

/** An element that holds this HTML. */
export const elementOf = (innerHTML = "") =>
  Object.assign(document.createElement("div"), { innerHTML });

/** The states that an element shows. */
export const shownIn = (element: Element) =>
  [...element.querySelectorAll("output")].map(({ textContent }) => JSON.parse(textContent));

/** An origin whose requests stay open until the test settles them. */
export function manualOrigin(options?: object) {
  const requests = [];
  const provider = origin(
    ({ query, signal, context }) =>
      new Promise((resolve, reject) => {
        requests.push({
          query,
          signal,
          context,
          resolve: (data: unknown) => settle(() => resolve(data)),
          reject: (reason: unknown) => settle(() => reject(reason)),
        });
      }),
    options,
  );
  return { provider, requests };
}
