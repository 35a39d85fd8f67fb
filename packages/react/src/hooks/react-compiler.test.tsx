/** @jest-environment jsdom */
import { transformSync } from "@babel/core";
import * as headwater from "@headwater/react";
import { render } from "@testing-library/react";
import { createElement, StrictMode, Suspense } from "react";
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";

watchConsole();

/** The component `App` from some source, after the React Compiler has memoised it. */
function compile(source) {
  const { code } = transformSync(`${source}; module.exports = App;`, {
    filename: "app.js",
    babelrc: false,
    configFile: false,
    sourceType: "script",
    plugins: [
      [
        require.resolve("babel-plugin-react-compiler"),
        { target: "18", compilationMode: "all", panicThreshold: "all_errors" },
      ],
    ],
  });
  expect(code).toContain("react-compiler-runtime");
  const names = { ...headwater, createElement, require, module: {} };
  new Function(...Object.keys(names), code)(...Object.values(names));
  return names.module.exports;
}

async function show(source) {
  const { provider, requests } = manualOrigin();
  const App = compile(source);
  const page = (props) => (
    <Suspense fallback="waiting">
      <App books={provider} {...props} />
    </Suspense>
  );
  const view = render(page({ id: 1 }), { wrapper: StrictMode });
  await settle();
  const update = (props) => settle(() => view.rerender(page(props)));
  return { provider, requests, update, text: () => view.container.textContent };
}

test.each([
  "useData(books.query({ id }), { select: (text) => text.trim() })",
  "useRead(books.query({ id }), { keepPrevious: true }).data",
  "useReads([books.query({ id })])[0].data",
  "useDataLoadingError(books.query({ id }))[0]",
  "useSuspenseData([books.query({ id })])[0]",
])("compiled, %s follows its data and its props", async (call) => {
  const { provider, requests, update, text } = await show(
    `function App({ books, id }) { return createElement("p", null, ${call}); }`,
  );
  await requests[0].resolve("one");
  expect(text()).toBe("one");
  await update({ id: 2 });
  await requests[1].resolve("two");
  expect(text()).toBe("two");
  await settle(() => provider.query({ id: 2 }).setData("three"));
  expect(text()).toBe("three");
});

test("compiled, a field of useRead that is read only in a branch is current", async () => {
  const { provider, requests, update, text } = await show(`
    function App({ books, detailed }) {
      const result = useRead(books);
      return createElement("p", null, detailed ? String(Reflect.get(result, "loading")) : "brief");
    }`);
  await requests[0].resolve("one");
  await settle(() => provider.cleanCache());
  await update({ detailed: true });
  expect(text()).toBe("true");
  await requests[1].resolve("one");
  expect(text()).toBe("false");
});
