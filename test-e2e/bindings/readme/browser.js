// Shows the example of each binding's README, in an element named for the binding.
import { createComponent, inputBinding } from "@angular/core";
import { createApplication } from "@angular/platform-browser";
import { createComponent as createSolidComponent, render } from "solid-js/web";
import { mount } from "svelte";
import { createApp } from "vue";
import { Found as AngularFound } from "./angular";
import SvelteFound from "./Found.svelte";
import VueFound from "./Found.vue";
import { Found as SolidFound } from "./solid.jsx";

const props = { text: "Emma" };
const place = (id) =>
  document.body.appendChild(Object.assign(document.createElement("div"), { id }));

createApp(VueFound, props).mount(place("vue"));
mount(SvelteFound, { target: place("svelte"), props });
render(() => createSolidComponent(SolidFound, props), place("solid"));
createApplication().then((app) => {
  const { hostView } = createComponent(AngularFound, {
    environmentInjector: app.injector,
    hostElement: place("angular"),
    bindings: [inputBinding("text", () => props.text)],
  });
  app.attachView(hostView);
});
