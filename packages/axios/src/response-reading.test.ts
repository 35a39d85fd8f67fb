import { Axios } from "@headwater/axios";
import axios from "axios";
import { failureOf, server, useServer } from "../test/both-origins";

useServer();

const make = (options = {}) => new Axios({ url: `${server.url}/x`, ...options });
const answer = (body, type = "application/json") =>
  server.route("/x", () => ({ headers: { "content-type": type }, body }));
const giving = (data) => async (config) => ({ data, status: 200, headers: {}, config });

describe("parseJson", () => {
  const parseJson = (text) =>
    JSON.parse(text, (key, value) => (key === "at" ? new Date(value) : value));
  const [axiosParser] = [axios.defaults.transformResponse].flat();

  test("takes the place of axios's parser, before the app's later transforms", async () => {
    answer('{"at":0}');
    const axiosConfig = { transformResponse: [axiosParser, ({ at }) => at] };
    expect(await make({ parseJson, axiosConfig }).read()).toEqual(new Date(0));
  });

  test("doesn't take the place of the app's own transform", async () => {
    answer('{"at":0}');
    const axiosConfig = { transformResponse: (text) => `<${text}>` };
    expect(await make({ parseJson, axiosConfig }).read()).toBe('<{"at":0}>');
  });

  test("isn't given the finished data of the app's adapter", async () => {
    const [data, parseJson] = [{ at: 0 }, jest.fn()];
    expect(await make({ parseJson, axiosConfig: { adapter: giving(data) } }).read()).toBe(data);
    expect(parseJson).not.toHaveBeenCalled();
  });
});

test("responseEncoding wins over the response's charset", async () => {
  answer(Buffer.from("Brontë", "latin1"), "text/plain; charset=utf-8");
  expect(await make({ axiosConfig: { responseEncoding: "latin1" } }).read()).toBe("Brontë");
});

test("a Blob from the app's adapter passes through", async () => {
  const file = new File(["notes"], "notes.txt");
  expect(await make({ axiosConfig: { responseType: "blob", adapter: giving(file) } }).read()).toBe(
    file,
  );
});

test("broken JSON fails with the response's status", async () => {
  answer("{");
  expect(await failureOf(make().read())).toMatchObject({ code: "INVALID_RESPONSE", status: 200 });
});
