import { runInInjectionContext, signal } from "@angular/core";
import { createApplication } from "@angular/platform-browser";
import * as binding from "@headwater/angular";
import { App, providersFor } from "./app";

export async function start(target, first, hydrates) {
  // Angular finds the server's state, and a comment that vouches for the HTML, in the document.
  const nodes = hydrates ? [target.firstChild, target] : [target];
  if (!hydrates) target.innerHTML = "<app-root></app-root>";
  document.body.append(...nodes);
  const props = signal(first);
  const app = await createApplication({ providers: providersFor(props, hydrates) });
  app.bootstrap(App, target.querySelector("app-root"));
  return {
    update: props.set,
    unmount: () => [app.destroy(), nodes.forEach((node) => node.remove())],
  };
}

export { binding };

/** Starts an app with no component, and calls `create` as it would make a service. */
export async function startService(providers, create) {
  const app = await createApplication({ providers });
  return { app, result: runInInjectionContext(app.injector, () => create(binding)) };
}
