// #region readme
import { resource, restAdapter } from "@headwater/resource";
// #endregion

// #region readme
const items = resource("items", {
  fields: { id: Number, name: String, quantity: Number },
  adapter: restAdapter({ baseUrl: "/api" }),
});

await items.find({ where: { name: { like: "bolt" } }, sort: "-quantity", limit: 10 }).read();
await items.create({ name: "Nut", quantity: "3" }, { optimistic: true });
// #endregion
