import { Axios } from "@headwater/axios";
import { server, useServer } from "./both-origins";

useServer();

let warn;
beforeEach(() => void (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));

function readText(body, type = "text/plain") {
  server.route("/code", () => ({ headers: { "content-type": type }, body }));
  return new Axios({ url: `${server.url}/code?token=secret` }).read();
}

test("text that changes as it is read as a number is warned of, by its path alone", async () => {
  expect(await readText("1.10")).toBe(1.1);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/The text from "\/code" was read as a number.*responseType: "text"/)],
  ]);
});

test.each([
  ["42\n", "text/plain", 42],
  ["1.10", "application/json", 1.1],
  ['{ "a": 1 }', "text/plain", { a: 1 }],
])("%j as %s is not", async (body, type, data) => {
  expect([await readText(body, type), warn.mock.calls]).toEqual([data, []]);
});

test("a mistyped axiosConfig is warned of once, and not again for a child", () => {
  new Axios({ id: "books", url: "/books", axiosConfg: {} }).query({ queryString: { q: "a" } });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "axiosConfig"?')]]);
});

test("production warns of neither", async () => {
  jest.replaceProperty(process.env, "NODE_ENV", "production");
  new Axios({ id: "books", url: "/books", axiosConfg: {} });
  expect([await readText("1.10"), warn.mock.calls]).toEqual([1.1, []]);
});
