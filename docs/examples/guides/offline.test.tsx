/** @jest-environment ./docs/examples/guides/browser.cjs */
import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { createScope, setAppState } from "headwater";
import { persist, syncTabs, webStorage } from "headwater/persist";
import { books, OutboxStatus, saved, send, stopSyncing } from "./offline";
import { requests, servePage, server, titles } from "./page";
import { session } from "./session";

// jsdom has no IndexedDB. The tests of the built packages cover that, in browsers.
jest.mock("headwater/persist", () => {
  const actual = jest.requireActual("headwater/persist");
  return { ...actual, indexedDb: () => actual.webStorage() };
});

servePage();
afterAll(() => (send.stop(), stopSyncing(), saved.stop()));

// The storage counts logouts, so these steps are one visit, with no reset between them.
test("a visit that goes offline, has an edit refused, and is continued in another tab", async () => {
  await session.update({ user: "ada" });
  await books.read();
  render(<OutboxStatus />);

  setAppState({ online: false });
  const key = await act(() => send.rename({ id: 2, title: "Renamed" }));
  await screen.findByText("1 waiting");
  expect([titles(books)[1], requests()]).toEqual(["Renamed", ["GET /books"]]);

  server.fail(409, { match: "PATCH", times: 1 });
  setAppState({ online: null });
  await screen.findByText(/Not saved: Conflict/);
  expect(titles(books)[1]).toBe("Emma");

  fireEvent.click(screen.getByText("Try again"));
  expect((await server.received("PATCH", 2)).headers["idempotency-key"]).toBe(key);
  await waitFor(async () => expect(await send.pending.read()).toEqual([]));
  await books.read();
  await saved.flush();

  const scope = createScope();
  const restored = persist({ storage: webStorage(), tags: ["saved"], scope });
  const stop = syncTabs({ channel: "library", scope });
  try {
    const before = requests().length;
    expect((await scope.get(books).read())[1].title).toBe("Renamed");
    expect(requests()).toHaveLength(before);
    books.setData([]);
    await waitFor(() => expect(scope.get(books).state.data).toEqual([]));
  } finally {
    stop();
    await restored.stop();
    scope.dispose();
  }
});
