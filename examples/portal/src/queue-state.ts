// The queue's state. It loads with the first widget that imports it.
import { portal } from "./portal";

export interface Queue {
  waiting: number[];
  finished: number[];
}

export type QueueAction = {
  type: "queue/added" | "queue/finished" | "queue/removed";
  payload: { id: number; title: string };
};

const START: Queue = { waiting: [3, 5], finished: [1] };

// An ordinary Redux reducer.
function queueReducer(queue = START, { type, payload }: QueueAction): Queue {
  const others = () => queue.waiting.filter((id) => id !== payload.id);
  switch (type) {
    case "queue/added":
      return { ...queue, waiting: [...others(), payload.id] };
    case "queue/finished":
      return { ...queue, waiting: others(), finished: [...queue.finished, payload.id] };
    case "queue/removed":
      return { ...queue, waiting: others() };
    default:
      return queue;
  }
}

/** The portal's store, with `queue` in its type. */
export const withQueue = portal.addInitial({ queue: START });
withQueue.addReducer(queueReducer, "queue", { at: "queue" });

export const queueAction = (
  type: QueueAction["type"],
  { id, title }: QueueAction["payload"],
): QueueAction => ({
  type,
  payload: { id, title },
});
