import { type Adapter, belongsTo, createResources, hasMany, optional } from "@headwater/resource";

export function declareShop(adapter: Adapter) {
  const { items, categories } = createResources(
    { adapter },
    {
      items: {
        fields: { id: Number, name: String, quantity: Number, due: optional(Date) },
        relations: { category: belongsTo("categories", "categoryId") },
      },
      categories: {
        fields: { id: Number, title: String },
        relations: { items: hasMany("items", "categoryId") },
      },
    },
  );

  const runningLow = items.find({
    where: { quantity: { lt: 5 } },
    sort: "name",
    include: ["category"],
  });

  async function shoppingList(): Promise<string[]> {
    const rows = await runningLow.read();
    return rows.map(({ name, category }) => `${name} (${category?.title ?? "other"})`);
  }

  /** `quantity` is a form's text. */
  const restock = (id: number, quantity: string) =>
    items.update({ id, quantity }, { optimistic: true });

  return { items, categories, shoppingList, restock };
}
