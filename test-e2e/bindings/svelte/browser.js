import { hydrate, mount, unmount } from "svelte";
import App from "./App.svelte";

export { default as Dialog } from "./Dialog.svelte";
export { default as Runes } from "./Runes.svelte";

export function start(target, first, hydrates) {
  const app = hydrates
    ? hydrate(App, { target, props: { first }, recover: false })
    : mount(App, { target, props: { first } });
  return { update: app.update, unmount: () => unmount(app) };
}
