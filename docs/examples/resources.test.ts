import { memoryAdapter } from "@headwater/resource";
import { declareShop } from "./resources";

test("the shopping list follows a restock", async () => {
  const { shoppingList, restock } = declareShop(
    memoryAdapter({
      items: [
        { id: 1, name: "Nut", quantity: 2, categoryId: 1 },
        { id: 2, name: "Glue", quantity: 0 },
      ],
      categories: [{ id: 1, title: "Fasteners" }],
    }),
  );
  expect(await shoppingList()).toEqual(["Glue (other)", "Nut (Fasteners)"]);
  await restock(2, "12");
  expect(await shoppingList()).toEqual(["Nut (Fasteners)"]);
});
