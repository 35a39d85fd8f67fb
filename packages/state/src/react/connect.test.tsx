/** @jest-environment jsdom */
import { createScope } from "@headwater/core";
import { DataScope } from "@headwater/react";
import { connect } from "@headwater/state/react";
import { act, render } from "@testing-library/react";
import { Component, createRef, forwardRef } from "react";
import { connect as reduxConnect, Provider } from "react-redux";
import { bindActionCreators, legacy_createStore } from "redux";
import { thunk } from "redux-thunk";
import { codeOf, makeCart, recorder } from "../../test/fixtures";

/** Renders a connected component, and collects the props of each render of the one inside. */
function mount(connector, props = {}, wrapper?) {
  const renders = [];
  const Connected = connector((given) => void renders.push(given));
  const view = render(<Connected {...props} />, { wrapper });
  return { renders, update: (next) => view.rerender(<Connected {...next} />) };
}

const add = (payload) => ({ type: "add", payload });

describe("gives the same renders as react-redux", () => {
  const size = (state) => ({ size: state.items.length });
  const creators = (dispatch) => bindActionCreators({ add }, dispatch);
  test.each([
    ["mapState", [size, creators]],
    ["no mapState", [null, creators]],
    ["a mapState that builds a new list", [(state) => ({ items: [...state.items] }), creators]],
    [
      "own props",
      [(state, own) => ({ item: state.items[own.at] }), (_, own) => ({ go: () => own.at })],
    ],
    ["a factory", [(_, first) => (state) => ({ item: state.items[first.at] }), () => creators]],
    ["a prop that is overridden", [(state, own) => ({ at: own.at + 10, add: "state" }), creators]],
    ["mergeProps", [size, creators, ({ size }, _, { at }) => ({ more: size > at })]],
  ])("with %s", (_, args) => {
    const cart = makeCart();
    const redux = legacy_createStore((state, { payload }) => payload ?? state, cart.get());
    cart.subscribe(({ data }) => redux.dispatch({ type: "copy", payload: data }));
    const wrapper = ({ children }) => <Provider store={redux}>{children}</Provider>;
    const views = [
      mount(connect(cart, ...args), { at: 0 }),
      mount(reduxConnect(...args), { at: 0 }, wrapper),
    ];
    act(() => cart.actions.add("a"));
    act(() => cart.at("ui.open").set(true));
    for (const view of views) view.update({ at: 0 });
    for (const view of views) view.update({ at: 1 });
    act(() => cart.actions.add("b"));
    const [ours, theirs] = views.map(({ renders }) =>
      JSON.stringify(renders, (_, value) => (typeof value === "function" ? "function" : value)),
    );
    expect(JSON.parse(ours)).toEqual(JSON.parse(theirs));
    expect(views[0].renders.length).toBeGreaterThan(1);
  });
});

test("without mapDispatch, injects the dispatch and actions of the nearest scope", () => {
  const cart = makeCart();
  const scope = createScope();
  const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
  const { renders } = mount(connect(cart), { own: 1 }, wrapper);
  act(() => renders[0].actions.add("a"));
  act(() => void renders[0].dispatch(add("b")));
  expect(renders.map(Object.keys)).toEqual([["own", "dispatch", "actions"]]);
  expect([scope.get(cart).get().items, cart.get().items]).toEqual([["a", "b"], []]);
});

test("mapState may be an object of paths", () => {
  const cart = makeCart();
  const { renders } = mount(connect(cart, { open: "ui.open", first: ["items", 0] }, {}));
  act(() => cart.actions.add("a"));
  act(() => cart.actions.add("b"));
  expect(renders).toEqual([
    { open: false, first: undefined },
    { open: false, first: "a" },
  ]);
});

test("mapDispatch may be an object of local actions, which pass through middleware by name", () => {
  const seen = [];
  const cart = makeCart({ middleware: [thunk, recorder(seen)] });
  const done = jest.fn();
  const { renders } = mount(
    connect(cart, null, { add: (state, open) => ({ ...state, ui: { open } }) }),
  );
  act(() => renders[0].add(true, done));
  expect(done.mock.calls).toEqual([[{ items: [], ui: { open: true } }]]);
  expect(seen).toMatchObject([{ type: "@local/add", payload: true }]);
});

test("an action creator given as a local action is refused, and the state stays", () => {
  const cart = makeCart();
  const state = cart.get();
  const { renders } = mount(connect(cart, null, { add, load: () => () => {} }));
  expect([codeOf(renders[0].add), codeOf(renders[0].load)]).toEqual([
    "INVALID_ACTION",
    "INVALID_ACTION",
  ]);
  expect(cart.get()).toBe(state);
});

test("a mapState that returns no object is refused by name", () => {
  // React 18 also prints the error.
  const printed = jest.spyOn(console, "error").mockImplementation(() => {});
  expect(() => mount(connect(makeCart(), () => {}))).toThrow(/mapState must return a plain object/);
  printed.mockRestore();
});

test("forwards refs, and keeps the name and statics", () => {
  class Form extends Component {
    static route = "/form";
    render = () => null;
  }
  const cart = makeCart();
  const Connected = connect(cart)(Form);
  const Input = connect(cart)(forwardRef((_, ref) => <input ref={ref} />));
  const [form, input] = [createRef(), createRef()];
  render(
    <>
      <Connected ref={form} />
      <Input ref={input} />
    </>,
  );
  expect([form.current instanceof Form, input.current.tagName]).toEqual([true, "INPUT"]);
  expect(Connected).toMatchObject({
    displayName: "Connect(Form)",
    route: "/form",
    WrappedComponent: Form,
  });
});
