import { markMoment } from "./moments";

afterEach(() => jest.restoreAllMocks());

test("a moment keeps its date, though the thread is paused between any two readings of the time", () => {
  let time = 1000;
  for (const clock of [Date, performance])
    jest.spyOn(clock, "now").mockImplementation(() => (time += 20));
  expect(markMoment()()).toBe(1020);
});
