import { prefs, shown, view } from "./local-origins";

test("the selector follows both local origins", async () => {
  expect(await shown.read()).toHaveLength(3);
  await view.query({ prop: "search" }).update("P");
  expect(await shown.read()).toEqual(["Mansfield Park", "Persuasion"]);
  await prefs.query({ prop: "pageSize" }).update(1);
  expect(await shown.read()).toEqual(["Mansfield Park"]);
});
