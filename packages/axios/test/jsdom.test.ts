/** @jest-environment jsdom */
import { Axios } from "@headwater/axios";
import { log, server, useServer } from "./both-origins";

useServer();

// Apps test under jsdom, which has XMLHttpRequest but neither fetch nor TextDecoder.
test("Axios reads, retries and writes under jsdom", async () => {
  server.fail(500, { times: 1 });
  const book = new Axios({ url: `${server.url}/books/2` });
  expect((await book.read()).title).toBe("Emma");
  expect((await book.update({ title: "Brontë" })).title).toBe("Brontë");
  expect(log()).toEqual(["GET /books/2 500", "GET /books/2 200", "PATCH /books/2 200"]);
});

test("the app's transformResponse runs once for an answer that a retry brought", async () => {
  server.fail(500, { times: 1 });
  const axiosConfig = { transformResponse: (text) => `<${JSON.parse(text).title}>` };
  expect(await new Axios({ url: `${server.url}/books/2`, axiosConfig }).read()).toBe("<Emma>");
});
