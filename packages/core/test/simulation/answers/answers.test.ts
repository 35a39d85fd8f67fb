import { readFileSync } from "node:fs";
import { applyBreak } from "../breaks.mjs";
import { BREAKS } from "./breaks.mjs";
import { search } from "./search";

test("stored answers, edits of families and deletes keep the guarantees", async () => {
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const { failure, counts } = await search({ seed: 1, numRuns: 60, maxSteps: 40 });
  if (failure) throw new Error(failure.story);
  expect(counts.get("7, edit.each shows once in every list")).toBeGreaterThan(100);
});

test.each(BREAKS)("the break in which $name still applies", (fault) => {
  const source = readFileSync(`${__dirname}/../../../src/${fault.file}`, "utf8");
  expect(applyBreak(fault, source)).not.toBe(source);
});
