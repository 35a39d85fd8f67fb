// #region readme
import { Memory } from "@headwater/memory";
// #endregion

// #region readme
const view = new Memory({ id: "view", initialState: { data: { search: "", page: 1 } } });
const page = view.query({ prop: "page" }); // typed as a number

await page.update(2); // cleans `view`, its children and the selectors that read them
await view.read(); // { search: "", page: 2 }
// #endregion
