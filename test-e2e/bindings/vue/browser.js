import { createApp, createSSRApp, h, shallowRef } from "vue";
import App from "./App.vue";

export function start(target, props, hydrates) {
  const current = shallowRef(props);
  const app = (hydrates ? createSSRApp : createApp)(() => h(App, current.value));
  app.mount(target);
  return { update: (next) => (current.value = next), unmount: () => app.unmount() };
}
