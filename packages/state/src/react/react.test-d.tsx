import { createState } from "@headwater/state";
import {
  connect,
  Select,
  type StoreProps,
  useExposed,
  usePath,
  useStore,
  useUiState,
  useUiValues,
  useView,
} from "@headwater/state/react";
import { Component, createRef } from "react";
import { is } from "../../test/exact-type";

const cart = createState({
  initial: { items: [] as string[], ui: { open: false } },
  actions: { add: (state, item: string) => ({ ...state, items: [...state.items, item] }) },
});

export function Hooks() {
  is<boolean>()(useStore(cart).ui.open);
  is<number>()(
    useStore(
      cart,
      (state) => state.items.length,
      (a, b) => a > b,
    ),
  );

  const [ui, setUi] = usePath(cart, "ui");
  is<{ open: boolean }>()(ui);
  setUi.merge({ open: true });
  // @ts-expect-error `open` is a boolean.
  setUi({ open: 1 });
  // @ts-expect-error Misspelt.
  usePath(cart, "ui.opne");
  is<string | undefined>()(usePath(cart, ["items", 0])[0]);

  const text = useUiState("form", "text", "", { store: cart });
  is<string>()(text.value);
  // @ts-expect-error The value is text.
  text.updateValue(1);
  const form = useUiValues("form", { count: 0 });
  // @ts-expect-error No such value.
  form.updateValues({ cuont: 1 });

  is<number | undefined>()(useExposed("player", (player: { time: number }) => player.time));
  useView({ initialize: ({ id }, { signal }) => [is<number>()(id), signal.aborted] }, { id: 1 });
  return (
    <select onChange={text.handleInputChange}>
      <input onChange={form.handleInputChange} />
    </select>
  );
}

export const selections = (
  <>
    <Select from={cart} selector={(state) => state.items.length}>
      {(count, dispatch) => (is<number>()(count), dispatch({ type: "add" }).type)}
    </Select>
    <Select from={cart} selector={{ open: (state) => state.ui.open }}>
      {({ open }) => (is<boolean>()(open), null)}
    </Select>
    <Select from={cart} selector={[(state) => state.ui.open, (state) => state.items]}>
      {([open, items]) => (is<boolean>()(open), items.join())}
    </Select>
    <Select from={cart} when={(state) => state.ui.open}>
      <p />
    </Select>
  </>
);

const Count = (props: { count: number; label: string }) => <p>{props.count}</p>;

const ByFunction = connect(cart, (state) => ({ count: state.items.length }))(Count);
const ByPath = connect(cart, { count: "items.length" })(Count);
const WithOwn = connect(cart, (state, own: { extra: number }) => ({
  count: state.items.length + own.extra,
}))(Count);
const Merged = connect(
  cart,
  { open: "ui.open" },
  null,
  ({ open }, { actions }, own: { n: number }) => ({
    count: open ? own.n : 0,
    label: actions.add.name,
  }),
)(Count);
// @ts-expect-error Misspelt.
connect(cart, { count: "items.lenght" });
// @ts-expect-error `count` must be a number.
connect(cart, { count: "ui.open" })(Count);

const Button = (props: { show(open: boolean): void }) => <a onClick={() => props.show(true)} />;
const Local = connect(cart, null, { show: (state, open: boolean) => ({ ...state, ui: { open } }) })(
  Button,
);
const Dispatching = connect(cart, null, (dispatch) => ({
  show: () => void dispatch({ type: "show" }),
}))(Button);
// @ts-expect-error An action creator is no local action.
connect(cart, null, { show: (open: boolean) => ({ type: "show", open }) });

class Form extends Component<
  Pick<StoreProps<unknown, { add(state: unknown, item: string): unknown }>, "actions">
> {}
const ConnectedForm = connect(cart)(Form);

export const connected = (
  <>
    <ByFunction label="a" />
    <ByPath label="a" />
    <WithOwn label="a" extra={1} />
    <Merged n={1} />
    <Local />
    <Dispatching />
    <ConnectedForm ref={createRef<Form>()} />
    {/* @ts-expect-error `label` isn't injected. */}
    <ByFunction />
    {/* @ts-expect-error `mapState` needs `extra`. */}
    <WithOwn label="a" />
  </>
);
