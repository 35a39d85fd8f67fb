/// <reference types="vite/client" />
import { enableHotReload, origin, type ReadArguments } from "@headwater/core";

declare const api: { user(id: number): Promise<{ name: string }> };

export async function queries() {
  // #region named
  const users = origin(({ query }: ReadArguments<{ id: number }>) => api.user(query.id)).withQuery(
    "byId",
    (id: number) => ({ id }),
  );
  await users.queries.byId(7).read();
  // #endregion

  // #region value
  const user = origin(({ query: id }: ReadArguments<number>) => api.user(id));
  await user.query(7).read();
  // #endregion
}

export function showHotReload() {
  // #region hot-reload
  if (import.meta.hot) enableHotReload();
  // #endregion
}
