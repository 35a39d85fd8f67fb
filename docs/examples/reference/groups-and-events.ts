import { providers } from "@headwater/core";

export function showGroups() {
  // #region groups
  providers.getByTag("axios").config({ baseUrl: "/api" });
  providers.getByTag("books").cleanCache();
  // #endregion
}
