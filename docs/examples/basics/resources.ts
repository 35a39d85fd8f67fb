// #region basics
import { belongsTo, optional, resource, restAdapter } from "@headwater/resource";
// #endregion

export async function findAndRestock(baseUrl: string) {
  // #region basics
  const adapter = restAdapter({ baseUrl });
  const categories = resource("categories", { fields: { id: Number, title: String }, adapter });
  const items = resource("items", {
    fields: { id: Number, name: String, quantity: Number, due: optional(Date) },
    relations: { category: belongsTo(() => categories, "categoryId") },
    adapter,
  });

  const bolts = items.find({
    where: { name: { like: "bolt" } },
    sort: "-quantity",
    include: ["category"],
  });
  await bolts.read();
  await items.update({ id: 7, quantity: "3" }, { optimistic: true }); // `bolts` follows
  // #endregion
  return bolts;
}
