// Scopes stand for tabs, on Node's own BroadcastChannel.
import { createScope } from "@headwater/core";
import { syncTabs } from "@headwater/persist";
import { memoryAdapter, resource } from "@headwater/resource";
import { eventually } from "../support/redis";

test.each([
  ["root", (items) => items],
  ["query", (items) => items.query({ sort: "id" })],
  ["find", (items) => items.find()],
])(
  "an update reaches another tab's list (%s), which its own tab never read",
  async (name, listOf) => {
    const adapter = memoryAdapter([{ id: 1, stock: 1 }], { shared: true });
    const items = resource(name, { fields: { id: Number, stock: Number }, adapter });
    const [writer, reader] = [createScope(), createScope()];
    try {
      for (const scope of [writer, reader]) syncTabs({ channel: name, scope });
      const list = listOf(reader.get(items));
      list.subscribe(() => {});
      await list.read();
      await writer.get(items).update({ id: 1, stock: 2 });
      await eventually(() => expect(list.state.data).toEqual([{ id: 1, stock: 2 }]));
    } finally {
      for (const scope of [writer, reader]) scope.dispose();
    }
  },
);
