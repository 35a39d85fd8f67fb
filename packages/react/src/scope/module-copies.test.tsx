import { createScope, derive, origin, providers, requireScopes } from "@headwater/core";
import { DataScope, Hydrate, useData, useScoped, useSuspenseData } from "@headwater/react";
import { renderToString } from "react-dom/server.node";

// Each copy of this package gets the same React, as the ESM and CJS builds do in an app.
jest.mock("react", () => (globalThis.sharedReact ??= jest.requireActual("react")));

/** What a module of providers declares, each time that it is evaluated. */
function evaluate() {
  const books = origin(async ({ query }) => query?.title ?? "Emma", { id: "books" });
  const loud = derive(({ get }) => get(books).toUpperCase(), { id: "loud" });
  return { books, child: books.query({ title: "Persuasion" }), loud };
}

let allowDefaultScope;
beforeEach(() => void (allowDefaultScope = requireScopes()));
afterEach(() => {
  allowDefaultScope();
  providers.clear();
});

describe.each([
  ["no scope", (page) => page],
  ["a scope", (page) => <DataScope value={createScope()}>{page}</DataScope>],
])("on a server that evaluates the providers' module twice, Hydrate under %s", (_, wrap) => {
  test.each([
    ["books", "Emma"],
    ["child", "Persuasion"],
    ["loud", "EMMA"],
  ])("shows either copy of %s", async (name, text) => {
    const copies = [evaluate(), evaluate()];
    const scope = createScope();
    await scope.get(copies[0][name]).read();
    const snapshot = scope.dehydrate();
    for (const copy of copies) {
      const Page = () => `${useData(copy[name])} ${useSuspenseData(copy[name])}`;
      const page = (
        <Hydrate snapshot={snapshot}>
          <Page />
        </Hydrate>
      );
      expect(renderToString(wrap(page))).toBe(`${text} ${text}`);
      expect(copy[name].state.loaded).toBe(false);
    }
  });
});

test("a hook from a second copy of this package finds the first copy's DataScope", () => {
  let second;
  jest.isolateModules(() => (second = jest.requireActual("@headwater/react")));
  const { books } = evaluate();
  const scope = createScope();
  const Page = () => String(second.useScoped(books) === scope.get(books));
  const page = (
    <DataScope value={scope}>
      <Page />
    </DataScope>
  );
  expect(second.useScoped).not.toBe(useScoped);
  expect(renderToString(page)).toBe("true");
});
