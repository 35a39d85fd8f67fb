import { provideZoneChangeDetection } from "@angular/core";
import { bootstrapApplication, provideClientHydration } from "@angular/platform-browser";
import { provideServerRendering, renderApplication } from "@angular/platform-server";
import { provideScope } from "@headwater/angular";
import { createScope } from "@headwater/core";
import { Shelf } from "./angular";

export async function respond({ token, script }, response) {
  const providers = [
    globalThis.Zone ? provideZoneChangeDetection() : [],
    provideServerRendering(),
    provideClientHydration(),
    // #region scope
    provideScope(() => createScope({ context: { token } })),
    // #endregion
  ];
  const start = (context) => bootstrapApplication(Shelf, { providers }, context);
  const html = await renderApplication(start, {
    document: "<!doctype html><app-shelf></app-shelf>",
  });
  response.end(html.replace("</body>", `${script}</body>`));
}
