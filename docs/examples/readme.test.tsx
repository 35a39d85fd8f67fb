import { startRestServer } from "@headwater/mocks";
import { books, filter, shelf, Shelf } from "./readme";
import { createScope } from "@headwater/core";
import { DataScope, Hydrate } from "@headwater/react";
import { renderToStaticMarkup } from "react-dom/server";

test("the shelf follows the filter with no request, and a new book with one", async () => {
  const server = await startRestServer();
  try {
    books.config({ baseUrl: server.url });
    await shelf.read();
    await filter.update({ text: "Emma" });
    expect(await shelf.read()).toMatchObject([{ title: "Emma" }]);
    await books.create({ title: "Emma, again" });
    expect(await shelf.read()).toHaveLength(2);
    expect(server.requests.map(({ method }) => method)).toEqual(["GET", "POST", "GET"]);

    const scope = createScope();
    await scope.get(shelf).read();
    const page = (
      <DataScope value={scope}>
        <Hydrate snapshot={scope.dehydrate()}>
          <Shelf />
        </Hydrate>
      </DataScope>
    );
    expect(renderToStaticMarkup(page)).toContain("<p>Emma, again</p>");
  } finally {
    await server.close();
  }
});
