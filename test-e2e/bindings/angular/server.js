import { signal } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { provideServerRendering, renderApplication } from "@angular/platform-server";
import { App, providersFor } from "./app";

export async function render(props) {
  const providers = [provideServerRendering(), providersFor(signal(props), true)];
  const start = (context) => bootstrapApplication(App, { providers }, context);
  const html = await renderApplication(start, { document: "<app-root></app-root>" });
  return /<body>(.*)<\/body>/s.exec(html)[1];
}
