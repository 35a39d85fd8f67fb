/** @jest-environment jsdom */
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import * as headwater from "@headwater/react";
import { render } from "@testing-library/react";
import { Component, createRef, forwardRef, memo } from "react";
import { setups } from "../test-support/setups";

const logs = watchConsole();
const failure = new Error("down");

function recorder() {
  const seen = [];
  const [Main, Loading, Failed] = ["main", "loading", "failed"].map(
    (name) => (props) => (seen.push([name, props]), name),
  );
  return { seen, Main, Loading, Failed, props: () => seen.at(-1)[1] };
}

describe.each(setups)("%s", (_name, wrapper) => {
  const show = (element) => render(element, { wrapper });

  test.each([
    ["withData", undefined, { data: "a" }, 2],
    ["withData", "books", { books: "a" }, 2],
    ["withLoading", undefined, { loading: false }, 3],
    ["withLoading", "busy", { busy: false }, 3],
    ["withLoaded", undefined, { loaded: true }, 2],
    ["withLoaded", "ready", { ready: true }, 2],
    ["withError", undefined, { error: null }, 1],
    ["withError", "fault", { fault: null }, 1],
    ["withDataLoadingError", undefined, { data: "a", loading: false, error: null }, 3],
    ["withDataLoadingError", ["x", "y", "z"], { x: "a", y: false, z: null }, 3],
    ["withDataLoadingError", ["", "y"], { data: "a", y: false, error: null }, 3],
    ["withDataLoadedError", undefined, { data: "a", loaded: true, error: null }, 2],
    ["withDataLoadedError", [null, undefined, "z"], { data: "a", loaded: true, z: null }, 2],
    ["withRefresh", undefined, {}, 1],
  ])("%s with the keys %j injects %j in %i renders", async (name, keys, injected, renders) => {
    const { provider, requests } = manualOrigin();
    const { Main, seen, props } = recorder();
    const Wrapped = headwater[name](provider, keys)(Main);
    const clashing = Object.fromEntries(Object.keys(injected).map((key) => [key, "own"]));
    show(<Wrapped title="t" {...clashing} />);
    await requests[0].resolve("a");
    expect(props()).toEqual({ title: "t", ...injected });
    expect(seen).toHaveLength(renders);
    await settle(() => provider.cleanCache());
    expect(requests).toHaveLength(2);
  });

  test("a function picks the provider again for new props, and not for new data", async () => {
    const { provider, requests } = manualOrigin();
    const { Main, props } = recorder();
    const pick = jest.fn(({ id }) => id && provider.query({ id }));
    const Wrapped = headwater.withData(pick)(Main);
    const view = show(<Wrapped />);
    expect(requests).toHaveLength(0);
    view.rerender(<Wrapped id={7} />);
    await requests[0].resolve("seven");
    expect(requests[0].query).toEqual({ id: 7 });
    expect(props()).toEqual({ id: 7, data: "seven" });
    expect(pick).toHaveBeenCalledTimes(2);
  });

  test("a falsy provider is injected as it is", () => {
    const { Main, props } = recorder();
    const Wrapped = headwater.withDataLoadingError(null)(Main);
    show(<Wrapped />);
    expect(props()).toEqual({ data: null, loading: null, error: null });
  });

  async function branches(hoc, keys?) {
    const { provider, requests } = manualOrigin();
    const { Main, Loading, Failed, seen } = recorder();
    const Wrapped = hoc(provider, keys)(Main, Loading, Failed);
    show(<Wrapped own />);
    await requests[0].resolve("a");
    await settle(() => provider.cleanCache());
    await requests[1].reject(failure);
    await settle(() => provider.cleanCache());
    expect(logs.errors()).toHaveLength(1);
    expect(seen.every(([, { own }]) => own)).toBe(true);
    return seen.map(([name, { own, ...rest }]) => [name, rest]);
  }

  test("withDataLoadingErrorComponents puts loading first, then the error", async () => {
    expect(await branches(headwater.withDataLoadingErrorComponents)).toStrictEqual([
      ["main", { data: undefined }],
      ["loading", { loading: true }],
      ["main", { data: "a" }],
      ["loading", { loading: true }],
      ["failed", { error: failure }],
      ["loading", { loading: true }],
    ]);
  });

  test("withDataLoadedErrorComponents puts the error first, and stays put in a reload", async () => {
    expect(await branches(headwater.withDataLoadedErrorComponents, ["x", "y", "z"])).toStrictEqual([
      ["loading", { y: false }],
      ["main", { x: "a" }],
      ["failed", { z: failure }],
    ]);
  });

  describe.each([
    ["withDataLoadingErrorComponents", "main"],
    ["withDataLoadedErrorComponents", "loading"],
  ])("%s", (name, withNoProvider) => {
    test("an omitted component renders nothing", async () => {
      const { provider, requests } = manualOrigin();
      const Wrapped = headwater[name](provider)(recorder().Main);
      const { container } = show(<Wrapped />);
      expect(container.innerHTML).toBe("");
      await requests[0].reject(failure);
      expect(container.innerHTML).toBe("");
      logs.errors();
    });

    test(`with no provider it shows the ${withNoProvider} component`, () => {
      const { Main, Loading, Failed } = recorder();
      const Wrapped = headwater[name](undefined)(Main, Loading, Failed);
      expect(show(<Wrapped />).container.textContent).toBe(withNoProvider);
    });
  });

  test.each([
    ["withDataProvider", "withDataLoadingError"],
    ["withDataProviderBranch", "withDataLoadingErrorComponents"],
  ])("%s is %s, with a warning at each wrapping", async (alias, replacement) => {
    expect(await branches(headwater[alias], ["x"])).toEqual(
      await branches(headwater[replacement], ["x"]),
    );
    const hoc = headwater[alias](null);
    expect(logs.warnings()).toHaveLength(1);
    const Books = () => null;
    const names = [hoc(Books).displayName, hoc(Books).displayName];
    expect(names).toContain(headwater[replacement](null)(Books).displayName);
    const text = `@headwater/react: "${alias}" is deprecated. Please use "${replacement}" instead.`;
    expect(logs.warnings()).toEqual([text, text]);
  });
});

const current = Object.keys(headwater).filter((name) => /^with(?!DataProvider)/.test(name));

test("there are twelve higher-order components, two of them aliases", () => {
  expect(current).toHaveLength(10);
});

describe.each(current)("%s", (name) => {
  const hoc = headwater[name](null);

  test("the wrapper is named after the component", () => {
    const Books = () => null;
    const Named = Object.assign(() => null, { displayName: "Shelf" });
    const prefix = `W${name.slice(1)}`;
    const names = [Books, Named, () => null].map((each) => hoc(each).displayName);
    expect(names).toEqual([`${prefix}Books`, `${prefix}Shelf`, `${prefix}Component`]);
  });

  test("statics are copied, inherited ones too, but not React's", () => {
    const mark = Symbol();
    class Base extends Component {
      static route = "/books";
      static title = "base";
    }
    class Books extends Base {
      static title = "Books";
      static [mark] = true;
      static defaultProps = {};
      static load() {}
      static getDerivedStateFromProps() {}
    }
    const Wrapped = hoc(Books);
    expect([Wrapped.route, Wrapped.title, Wrapped[mark]]).toEqual(["/books", "Books", true]);
    expect(Wrapped.load).toBe(Books.load);
    expect(Wrapped.defaultProps ?? Wrapped.getDerivedStateFromProps).toBeUndefined();
  });
});

test.each([memo, forwardRef])("a component from %p can be wrapped", (kind) => {
  const Inner = Object.assign(
    kind((props, _ref) => props.title),
    { extra: 1 },
  );
  const Wrapped = headwater.withData(null)(Inner);
  expect(render(<Wrapped title="t" />).container.textContent).toBe("t");
  expect(Object.keys(Wrapped)).toEqual(["displayName", "extra"]);
});

test("a ref isn't forwarded", () => {
  const Wrapped = headwater.withData(null)(forwardRef((_props, ref) => <p ref={ref} />));
  const ref = createRef();
  render(<Wrapped ref={ref} />);
  // React 18 warns of a ref on a function component.
  logs.errors();
  expect(ref.current).toBeNull();
});

test("a branching component needs no main one", () => {
  const Spinner = headwater.withDataLoadedErrorComponents(null)(undefined, () => "waiting");
  expect(Spinner.displayName).toBe("WithDataLoadedErrorComponentsComponent");
  expect(render(<Spinner />).container.textContent).toBe("waiting");
});
