import { provideZoneChangeDetection } from "@angular/core";
import { bootstrapApplication, provideClientHydration } from "@angular/platform-browser";
import { provideScope } from "@headwater/angular";
import { Shelf } from "./angular";

const zone = globalThis.Zone ? provideZoneChangeDetection() : [];
// #region providers
const providers = [provideClientHydration(), provideScope()];
// #endregion
bootstrapApplication(Shelf, { providers: [zone, providers] }).then(async (app) => {
  globalThis.whenStable = () => app.whenStable();
  await app.whenStable();
  document.documentElement.dataset.hydrated = "";
});
