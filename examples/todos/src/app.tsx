import { useData, useError } from "@headwater/react";
import { type SyntheticEvent, useState } from "react";
import { useSelector } from "react-redux";
import {
  activeTodos,
  addTodo,
  completedTodos,
  type Filter,
  filter,
  FILTERS,
  notice,
  progress,
  reloadTodos,
  setFilter,
  todos,
} from "./providers";
import type { AppState } from "./store";
import { TodoList } from "./todo-list";

export function App() {
  const shown = useData(filter);
  return (
    <main className="app">
      <header className="heading">
        <h1>Todos</h1>
        <Progress />
      </header>
      <div className="card">
        <NewTodo />
        <Filters shown={shown} />
        <Problems />
        {shown && shown !== "completed" && (
          <TodoList title="Active" list={activeTodos} empty="Nothing left to do." />
        )}
        {shown && shown !== "active" && (
          <TodoList title="Completed" list={completedTodos} empty="Nothing completed yet." />
        )}
      </div>
      <SyncStatus />
    </main>
  );
}

function Progress() {
  const counts = useData(progress);
  if (!counts) return null;
  return (
    <label className="progress">
      {counts.done} of {counts.total} done
      <progress value={counts.done} max={counts.total || 1} />
    </label>
  );
}

function NewTodo() {
  const [draft, setDraft] = useState("");

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    const text = draft.trim();
    if (!text) return;
    setDraft("");
    if (!(await addTodo(text))) setDraft((typedSince) => typedSince || text);
  }

  return (
    <form className="new-todo" onSubmit={submit}>
      <input
        aria-label="New todo"
        placeholder="What needs doing?"
        autoComplete="off"
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
      />
      <button>Add</button>
    </form>
  );
}

function Filters({ shown }: { shown: Filter | undefined }) {
  return (
    <div className="filters" role="group" aria-label="Show">
      {Object.entries(FILTERS).map(([value, label]) => (
        <button
          key={value}
          aria-pressed={value === shown}
          onClick={() => setFilter(value as Filter)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

function Problems() {
  const failedToLoad = useError(todos);
  const message = useData(notice)?.message;
  return (
    <>
      {failedToLoad ? (
        <p className="problem" role="alert">
          Couldn't load the todos. <button onClick={reloadTodos}>Try again</button>
        </p>
      ) : null}
      {message && (
        <p className="problem" role="alert">
          {message}
        </p>
      )}
    </>
  );
}

/** Plain react-redux: Headwater's state is a slice of the app's own store. */
function SyncStatus() {
  const loading = useSelector((state: AppState) => state.data[todos.id]?.loading);
  const loads = useSelector((state: AppState) => state.loads);
  return (
    <footer className="status" data-busy={loading}>
      {loading
        ? "Loading from the server…"
        : `Loaded from the server ${loads === 1 ? "once" : `${loads} times`}`}
    </footer>
  );
}
