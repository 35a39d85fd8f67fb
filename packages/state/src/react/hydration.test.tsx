/** @jest-environment jsdom */
import { createScope } from "@headwater/core";
import { DataScope, Hydrate, useData } from "@headwater/react";
import { connect, Select, usePath, useStore } from "@headwater/state/react";
import { act, render } from "@testing-library/react";
import { renderToString } from "react-dom/server.node";
import { makeCart } from "../../test/fixtures";

jest.mock("react-dom/server.node", () => {
  globalThis.TextEncoder ??= require("node:util").TextEncoder;
  return jest.requireActual("react-dom/server.node");
});

function served() {
  const cart = makeCart();
  const Connected = connect(cart, { first: "items.0" })(({ first }) => first);
  const Page = () => (
    <p>
      {[useStore(cart).items[0], usePath(cart, "items.0")[0], useData(cart.at("theme"))].join()},
      <Connected />,<Select from={cart} selector={(state) => state.theme} />
    </p>
  );
  const server = createScope();
  server.get(cart).actions.add("a");
  const snapshot = server.dehydrate();
  // As a module would that is loaded during the render.
  cart.addInitial({ theme: "light" });
  const app = (scope) => (
    <DataScope value={scope}>
      <Hydrate snapshot={snapshot}>
        <Page />
      </Hydrate>
    </DataScope>
  );
  const container = document.createElement("div");
  container.innerHTML = renderToString(app(server));
  const onRecoverableError = jest.fn();
  const start = (scope) => render(app(scope), { container, hydrate: true, onRecoverableError });
  return { cart, container, start, onRecoverableError };
}

test("every hook renders the server's state, hydrates, and goes on from it", () => {
  const { cart, container, start, onRecoverableError } = served();
  expect(container.textContent).toBe("a,a,light,a,light");
  const browser = createScope();
  start(browser);
  act(() =>
    browser
      .get(cart)
      .at("items.0")
      .set((item) => `${item}!`),
  );
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual([
    "a!,a!,light,a!,light",
    [],
  ]);
});

test("a change made before hydrating follows the first render, which matches the HTML", () => {
  const { cart, container, start, onRecoverableError } = served();
  const browser = createScope();
  browser.get(cart).actions.add("early");
  start(browser);
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual([
    "early,early,light,early,light",
    [],
  ]);
});
