import { LocalStorage, SessionStorage } from "@headwater/browser-storage";
import { type Provider, Selector } from "@headwater/core";

const prefs = new LocalStorage<{ theme?: "light" | "dark"; size: number }>({
  id: "prefs",
  root: window,
});
const size = prefs.query({ prop: "size" });

prefs.readSync() satisfies { size: number };
size.read() satisfies Promise<number>;
size.query({ prop: "theme" }).readSync() satisfies "light" | "dark" | undefined;
size satisfies Provider<number>;
new Selector(size, (_query, number) => number.toFixed()).read() satisfies Promise<string>;
new SessionStorage({ id: "draft" }).query({ prop: "anything" }).update(1);

// @ts-expect-error -- not one of the themes
prefs.query({ prop: "theme" }).update("blue");
// @ts-expect-error -- an optional property may be missing
prefs.query({ prop: "theme" }).readSync() satisfies string;
// @ts-expect-error -- there is no such property
prefs.query({ prop: "szie" });
// @ts-expect-error -- the fallback is on or off
new LocalStorage({ id: "prefs", storageFallback: "memory" });
