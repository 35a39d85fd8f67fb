import { paginate } from "@headwater/core";
import { belongsTo, createResources, hasMany, restAdapter } from "@headwater/resource";

// #region relations
const { items, categories } = createResources(
  { adapter: restAdapter({ baseUrl: "/api" }) },
  {
    items: {
      fields: { id: Number, name: String, quantity: Number },
      relations: { category: belongsTo("categories", "categoryId") },
    },
    categories: {
      fields: { id: Number, title: String },
      relations: { items: hasMany("items", "categoryId") },
    },
  },
);

const shelves = categories.find({ include: ["items"] }); // each category, with its `items`
// #endregion

export function showFind() {
  // #region find
  const runningLow = items.find({ where: { quantity: { lt: 5 } }, sort: "name", limit: 20 });
  // #endregion

  // #region pages
  const feed = paginate(items.find({ limit: 20 }), {
    next: (page, pages) => (page.length < 20 ? undefined : { offset: pages.length * 20 }),
  });
  // #endregion
}

export async function showWrites() {
  // #region writes
  const bolt = await items.create({ name: "Bolt", quantity: 10 });
  await items.update({ id: bolt.id, quantity: 9 }, { optimistic: true });
  await items.delete(bolt.id);
  // #endregion
}

export function showDialect() {
  // #region dialect
  const adapter = restAdapter({
    baseUrl: "/api",
    fromList: (body) => (body as { results: unknown[] }).results,
    toBody: (record) => ({ data: record }),
  });
  // #endregion
}
