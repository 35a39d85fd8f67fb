import { createComponent, createSignal, mergeProps, sharedConfig } from "solid-js";
import { hydrate, render } from "solid-js/web";
import { App } from "./app.jsx";

export { Routing, Suspending } from "./Suspending.jsx";

export function start(target, props, hydrates) {
  const [current, update] = createSignal(props);
  // A page hydrates once, and has this from its `HydrationScript`. Here each test is a new page.
  globalThis._$HY = { events: [], completed: new WeakSet(), r: {}, fe() {} };
  sharedConfig.done = false;
  const app = () => createComponent(App, mergeProps(current));
  return { update, unmount: (hydrates ? hydrate : render)(app, target) };
}
