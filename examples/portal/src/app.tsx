import { Select, usePath } from "@headwater/state/react";
import { lazy } from "react";
import { portal } from "./portal";
import { WidgetFrame } from "./widget-frame";

const WIDGETS = {
  catalogue: {
    title: "Catalogue",
    hint: "Pick a title to write about it",
    View: lazy(() => import("./widgets/catalogue")),
  },
  queue: {
    title: "Up next",
    hint: "What you mean to read",
    View: lazy(() => import("./widgets/queue")),
  },
  notes: {
    title: "Notes",
    hint: "Thoughts from the margins",
    View: lazy(() => import("./widgets/notes")),
  },
  history: {
    title: "History",
    hint: "Changes to the queue, with undo",
    View: lazy(() => import("./widgets/history")),
  },
};

type Name = keyof typeof WIDGETS;

const NAMES = Object.keys(WIDGETS) as Name[];

function Switch({ name }: { name: Name }) {
  const [open, setOpen] = usePath(portal, ["open", name]);
  return (
    <label className="switch">
      <input type="checkbox" role="switch" checked={open} onChange={() => setOpen(!open)} />
      {WIDGETS[name].title}
    </label>
  );
}

function Widget({ name }: { name: Name }) {
  const [open, setOpen] = usePath(portal, ["open", name]);
  const { View, ...labels } = WIDGETS[name];
  if (!open) return null;
  return (
    <WidgetFrame name={name} {...labels} onClose={() => setOpen(false)}>
      <View />
    </WidgetFrame>
  );
}

export function App() {
  return (
    <>
      <header className="top">
        <div>
          <p className="eyebrow">Headwater portal</p>
          <h1>Reading room</h1>
        </div>
        <fieldset aria-label="Widgets">
          {NAMES.map((name) => (
            <Switch key={name} name={name} />
          ))}
        </fieldset>
      </header>
      <main>
        {NAMES.map((name) => (
          <Widget key={name} name={name} />
        ))}
        <Select from={portal} unless={({ open }) => Object.values(open).includes(true)}>
          <p className="empty">The room is empty. Switch a widget on.</p>
        </Select>
      </main>
    </>
  );
}
