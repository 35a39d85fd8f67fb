// #region readme
import { LocalStorage } from "@headwater/browser-storage";
// #endregion

// #region readme
const prefs = new LocalStorage<{ theme?: "light" | "dark" }>({ id: "prefs" }); // the id is the key
const theme = prefs.query({ prop: "theme" });

theme.subscribe(({ data }) => (document.body.dataset.theme = data ?? "light"));
await theme.update("dark"); // every open tab follows
// #endregion
