import { createState } from "@headwater/state";
import { connect, Select } from "@headwater/state/react";
import type { ReactNode } from "react";

type Task = { title: string };

const order = createState({ initial: { quantity: 1, cents: 0 } });
const app = createState({ initial: { tasks: [] as Task[] } });
const cart = createState({ initial: { items: [] as string[], open: false } });
declare const tasksReducer: (tasks: Task[] | undefined, action: { type: string }) => Task[];
declare const Row: (props: { item: string | undefined }) => ReactNode;
declare const Badge: (props: { count: number }) => ReactNode;
declare const Checkout: () => ReactNode;
declare const isOpen: (state: { open: boolean }) => boolean;
declare const size: (state: { items: string[] }) => number;

export function showHandlers() {
  // #region handlers
  const quantity = order.at("quantity", { beforeWrite: (next) => Math.max(1, next) });
  const price = order.at("cents", { onRead: (cents) => (cents / 100).toFixed(2) });
  // #endregion
}

export function showModules() {
  // #region modules
  const remove = app.addReducer(tasksReducer, "tasks", { at: "tasks" });

  app.enhanceReducer<Task[]>("tasks", (tasks, action, next) =>
    action.type === "tasks/added" && tasks.length >= 10 ? tasks : next(),
  );

  const themed = app.addInitial({ prefs: { theme: "light" } }); // `app`, with a wider type
  // #endregion
}

export function showConnectProps() {
  // #region connect-props
  connect(cart, (state, own: { at: number }) => ({ item: state.items[own.at] }))(Row);
  connect(cart, { count: "items.length" }, { empty: (state) => ({ ...state, items: [] }) })(Badge);
  // #endregion
}

export function showSelect() {
  // #region select
  const count = <Select from={cart} selector={(state) => state.items.length} />;
  const label = (
    <Select from={cart} selector={{ open: isOpen, size }}>
      {({ open, size }) => (open ? `${size} items` : "Cart")}
    </Select>
  );
  const checkout = (
    <Select from={cart} selector={size} when={(n) => n > 0}>
      <Checkout />
    </Select>
  );
  // #endregion
}
