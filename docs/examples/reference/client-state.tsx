import { createState, logger } from "@headwater/state";
import { connect, Select, useExpose, useExposed, useUiState } from "@headwater/state/react";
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

declare const api: { checkOut(items: string[], signal: AbortSignal): Promise<void> };

export async function showRun() {
  // #region run
  await cart.run(async ({ get, dispatch, signal }) => {
    await api.checkOut(get().items, signal);
    dispatch((state) => ({ ...state, items: [] })); // Never applied after a logout.
  });
  // #endregion
}

export function showPaths() {
  // #region paths
  const settings = createState({ initial: { editor: { fontSize: 14, wrap: true } } });

  settings.at("editor.fontSize").set((size) => size + 1);
  settings.at("editor").merge({ wrap: false });
  settings.at("editor.fontSize").get(); // 15
  // #endregion
}

export function showMiddleware() {
  // #region middleware
  const counter = createState({ id: "counter", initial: { count: 0 }, middleware: [logger()] });
  // #endregion
}

// #region ui-state
function SearchBox() {
  const { value, handleInputChange } = useUiState("search", "text", "");
  return <input aria-label="Search" value={value} onChange={handleInputChange} />;
}
// #endregion

// #region expose
function Player({ time, pause }: { time: number; pause(): void }) {
  useExpose("player", { time, pause });
  return <p>{time} s</p>;
}

function PauseButton() {
  const player = useExposed<{ pause(): void }>("player");
  return <button onClick={() => player?.pause()}>Pause</button>;
}
// #endregion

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
