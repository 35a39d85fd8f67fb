import { parseData } from "@headwater/core";

const refusing = (...issues) => ({ "~standard": { version: 1, validate: () => ({ issues }) } });
const throwing = (reason) => () => Promise.reject(reason);

test.each([
  [undefined, "bad"],
  [[], "bad"],
  [["list", 0], "bad at list.0"],
  [[{ key: "list" }, { key: 0 }], "bad at list.0"],
  [[Symbol("s")], "bad at Symbol(s)"],
])("a first issue with the path %p reads %p", async (path, text) => {
  const issues = [{ message: "bad", path }, { message: "worse" }];
  await expect(parseData(refusing(...issues), 1, "p")).rejects.toMatchObject({
    message: `INVALID_DATA in "p": ${text}`,
    issues,
  });
});

test("a refusal that names no issue is a refusal all the same", async () => {
  await expect(parseData(refusing(), 1, "p")).rejects.toMatchObject({ code: "INVALID_DATA" });
});

test("the issues of what a function throws are kept, as a schema's own parse gives them", async () => {
  const cause = { issues: [{ message: "bad" }] };
  await expect(parseData(throwing(cause), 1, "p")).rejects.toMatchObject({ ...cause, cause });
});

test.each([new Error("bad"), "bad", undefined])("a throw of %p is the one issue", async (cause) => {
  await expect(parseData(throwing(cause), 1, "p")).rejects.toMatchObject({
    code: "INVALID_DATA",
    issues: [{ message: `${cause}` }],
  });
});
