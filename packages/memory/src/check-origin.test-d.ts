import { checkOrigin } from "@headwater/core/testing";
import { Memory } from "@headwater/memory";

await checkOrigin(({ id }) => {
  const provider = new Memory({ id, initialState: { data: { a: 1, b: 2 } } });
  return {
    provider,
    queries: [{ prop: "a" }, { prop: "b" }],
    change: (scope) => scope.get(provider).query({ prop: "a" }).update(3),
  };
});
