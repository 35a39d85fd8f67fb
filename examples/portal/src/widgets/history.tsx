import { useStore } from "@headwater/state/react";
import { type Queue, type QueueAction, withQueue } from "../queue-state";

type UndoAction = { type: "history/undone" };

const VERBS: Record<string, string> = {
  "queue/added": "Queued",
  "queue/finished": "Finished",
  "queue/removed": "Removed",
};

const store = withQueue.addInitial({ history: [] as { verb: string; title: string }[] });

// Undo for a reducer that knows nothing of it: each state remembers the one before.
store.enhanceReducer<Queue & { before?: Queue }, QueueAction | UndoAction>(
  "queue",
  (queue, action, next) => {
    if (action.type === "history/undone") return queue.before;
    const after = next();
    return after === queue ? queue : { ...after, before: queue };
  },
  "undo",
);

store.addReducer(
  (history, action: QueueAction | UndoAction) => {
    if (action.type === "history/undone") return history.slice(0, -1);
    const verb = VERBS[action.type];
    return verb ? [...history, { verb, title: action.payload.title }] : undefined;
  },
  "history",
  { at: "history" },
);

export default function History() {
  const history = useStore(store, (state) => state.history);
  if (!history.length)
    return <p className="empty">Change the queue, and you can take it back here.</p>;
  return (
    <ol className="timeline">
      {history
        .map(({ verb, title }, at) => (
          <li key={at}>
            <span>
              {verb} <b>{title}</b>
            </span>
            {at === history.length - 1 && (
              <button onClick={() => store.dispatch({ type: "history/undone" })}>Undo</button>
            )}
          </li>
        ))
        .reverse()}
    </ol>
  );
}
