import { select } from "@headwater/core";
import { addMiddleware, createState, logger, type Middleware } from "@headwater/state";
import { combineReducers, type Middleware as ReduxMiddleware, type UnknownAction } from "redux";
import { thunk, type ThunkAction } from "redux-thunk";
import { is } from "../test/exact-type";

interface Item {
  title: string;
  count: number;
}
interface Tree {
  name: string;
  children: Tree[];
}

const cart = createState({
  initial: {
    items: [] as Item[],
    ui: { open: false },
    user: null as { name: string } | null,
    notes: {} as Record<string, { text: string }>,
    byId: {} as Record<number, Item>,
    point: [0, "x"] as [number, string],
    since: new Date(),
    tree: { name: "", children: [] } as Tree,
  },
  actions: {
    add: (state, item: Item) => ({ ...state, items: [...state.items, item] }),
    empty: (state) => ({ ...state, items: [] }),
    show: (state, open?: boolean) => ({ ...state, ui: { open: open ?? true } }),
  },
});

// Payloads
cart.actions.add({ title: "Emma", count: 1 }, (state) => is<Item[]>()(state.items));
cart.actions.empty();
cart.actions.show();
cart.actions.show(false);
// @ts-expect-error The payload is missing.
cart.actions.add();
// @ts-expect-error The payload lacks a field.
cart.actions.add({ title: "Emma" });
// @ts-expect-error It takes no payload.
cart.actions.empty(1);
// @ts-expect-error No such action.
cart.actions.remove();
// @ts-expect-error An action must return the state.
createState({ initial: { n: 0 }, actions: { bad: (state) => state.n } });

const more = cart.withActions({ rename: (state, name: string) => ({ ...state, user: { name } }) });
more.actions.rename("user-1");
more.actions.empty();
// @ts-expect-error The payload is text.
more.actions.rename(1);

// Dispatch and run
cart.dispatch({ type: "SET_FILTER", filter: "all" });
cart.dispatch((state) => ({ ...state, ui: { open: !state.ui.open } }));
// @ts-expect-error An action has a type.
cart.dispatch({ payload: 1 });
// @ts-expect-error An updater returns the state.
cart.dispatch((state) => state.ui);
is<Promise<number>>()(cart.run(async ({ get }) => get().items.length));
declare const countItems: ThunkAction<Promise<number>, { items: Item[] }, undefined, UnknownAction>;
is<Promise<number>>()(cart.dispatch(countItems));

// Paths
is<boolean>()(cart.at("ui.open").get());
is<number>()(cart.at("items.length").get());
is<string | undefined>()(cart.at("items.0.title").get());
is<string | undefined>()(cart.at("user.name").get());
is<string | undefined>()(cart.at("notes.any.text").get());
is<Item | undefined>()(cart.at("byId.7").get());
is<string>()(cart.at("point.1").get());
is<string | undefined>()(cart.at("tree.children.0.children.1.name").get());
declare const index: number;
declare const key: string;
is<number | undefined>()(cart.at(`items.${index}.count`).get());
is<string | undefined>()(cart.at(["notes", key, "text"]).get());
is<Item | undefined>()(cart.at(["items", index]).get());
// @ts-expect-error Misspelt.
cart.at("ui.opne");
// @ts-expect-error Misspelt, below a record.
cart.at("notes.any.txet");
// @ts-expect-error Misspelt, in a list of keys.
cart.at(["ui", "opne"]);
// @ts-expect-error A list's keys are numbers.
cart.at("items.first");
// @ts-expect-error A Date has no parts.
cart.at("since.getTime");
// @ts-expect-error The value is a boolean.
cart.at("ui.open").set("yes");
cart.at("ui.open").set((open) => !open);
cart.at("ui").merge({ open: true });
// @ts-expect-error No such property.
cart.at("ui").merge({ shut: true });
// @ts-expect-error A list can't be merged into.
cart.at("items").merge([]);
void cart.at("items").load(async () => [{ title: "Emma", count: 1 }]);
// @ts-expect-error It must load a list.
void cart.at("items").load(async () => 1);

const label = cart.at("ui.open", {
  beforeWrite: (next, old) => next || old,
  onRead: (open) => `${open}`,
});
is<string>()(label.get());
label.set(true);
is<Promise<Item[]>>()(select(async ({ get }) => get(cart.at("items"))).read());
is<Promise<boolean>>()(select(async ({ get }) => (await get(cart)).ui.open).read());

// Modules
is<string>()(
  cart
    .addInitial({ ui: { tab: "all" } })
    .at("ui.tab")
    .get(),
);
const count = (state = 0, action: { type: "inc" }): number =>
  action.type === "inc" ? state + 1 : state;
cart.addReducer((state, action) => (action.type === "x" ? { ...state, items: [] } : undefined));
cart.addReducer((ui) => ({ open: !ui.open }), "ui", { at: "ui" });
cart.addReducer(combineReducers({ count }), "legacy", { at: "legacy" });
cart.enhanceReducer<number>("count", (state, _action, next) => Math.min(next(), state + 1));
cart.onMessage<Item>("picked", (item) => is<string>()(item.title));

// Redux
declare const typedByRedux: ReduxMiddleware<object, { count: number }>;
declare const typedByUs: Middleware<{ count: number }>;
const app = createState({
  reducer: combineReducers({ count }),
  middleware: [thunk, logger(), typedByRedux, typedByUs],
});
is<number>()(app.get().count);
createState({
  initial: { n: 0 },
  middleware: [(api) => (next) => (action) => (is<number>()(api.getState().n), next(action))],
});
addMiddleware(thunk);
// @ts-expect-error Middleware is a function.
addMiddleware("thunk");
