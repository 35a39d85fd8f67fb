import { useDataLoadingError } from "@headwater/react";
import { createElement as h } from "react";
import { shelf } from "./library.mjs";

/** Written without JSX, so that Node runs it as it is. */
export function Shelf() {
  const [rows = [], loading, error] = useDataLoadingError(shelf);
  if (error) throw error;
  return h(
    "ul",
    { "aria-busy": loading },
    rows.map(({ id, title, author, year }) =>
      h("li", { key: id }, `${year}  ${title}, by ${author}`),
    ),
  );
}
