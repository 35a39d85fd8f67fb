import { valueOf, withGetters } from "@headwater/core/binding";

test("withGetters works each field out at each access, and a spread copies them", () => {
  const state = { data: "old", loading: true, other: 1 };
  const fields = withGetters(["data", "loading"], (field) => state[field]);
  expect(fields.data).toBe("old");
  state.data = "new";
  expect({ ...fields }).toEqual({ data: "new", loading: true });
});

test("valueOf calls a function, and gives any other value as it is", () => {
  expect([() => "got", "plain", null].map(valueOf)).toEqual(["got", "plain", null]);
});
