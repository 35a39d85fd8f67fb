import { startRestServer } from "@headwater/mocks";
import { declareApi, rename } from "./http";

test("the example renames a book with a token that has expired", async () => {
  const server = await startRestServer({ auth: true });
  try {
    const session = server.login("user-1");
    server.expireTokens();
    expect(await rename(declareApi(server.url), session, 2, "Persuasion")).toContain("Persuasion");
    expect(server.requests.map(({ method, url, status }) => `${method} ${url} ${status}`)).toEqual([
      "PATCH /books/2 401",
      "POST /refresh 200",
      "PATCH /books/2 200",
      "GET /books 200",
    ]);
  } finally {
    await server.close();
  }
});
