import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { App } from "./app";

export function start(target, props, hydrates) {
  const root = hydrates ? hydrateRoot(target, createElement(App, props)) : createRoot(target);
  const update = (next) => flushSync(() => root.render(createElement(App, next)));
  if (!hydrates) update(props);
  return { update, unmount: () => root.unmount() };
}
