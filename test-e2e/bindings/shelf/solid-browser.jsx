import { DataScope } from "@headwater/solid";
import { hydrate } from "solid-js/web";
import { Shelf } from "./solid.jsx";

// #region browser
const page = () => (
  <DataScope>
    <Shelf />
  </DataScope>
);
hydrate(page, document.getElementById("root"));
// #endregion
document.documentElement.dataset.hydrated = "";
