import { stoppedClock } from "../../test/support";
import { stampClock, uniqueStamp } from "./stamps";

afterEach(() => {
  jest.restoreAllMocks();
  stampClock.latest = 0;
});

/** The stamp that a tab makes when its latest is `ahead` of the clock, and chance gives `random`. */
function stampOf(ahead: number, random: number): number {
  stoppedClock(1000);
  jest.spyOn(Math, "random").mockReturnValue(random);
  stampClock.latest = 1000 + ahead;
  return uniqueStamp();
}

test.each([-5, 0, 1])("a unique stamp keeps to the clock if the last is %i ms ahead", (ahead) => {
  expect(stampOf(ahead, 0.9)).toBeCloseTo(1000 + Math.max(ahead, 0), 2);
});

test("tabs that count on from one stamp, ahead of the clock, spread over several ms", () => {
  expect(stampOf(500, 0.9) - stampOf(500, 0.1)).toBeGreaterThan(5);
});
