import { manualOrigin, settle } from "./page";
import { apps, logged, startApp, wait } from "./stage";

export function testSolid() {
  async function startSuspending(options?, component = apps.solid.Suspending) {
    const { provider, requests } = manualOrigin();
    const part = { component, provider, options };
    const app = await startApp("solid", { parts: [part] });
    return { ...app, provider, requests, handle: part.handle, text: () => app.element.textContent };
  }

  test("`data` suspends for a first load, and not for a reload", async () => {
    const { text, requests, handle } = await startSuspending();
    expect(text()).toBe("spinner");
    await requests[0].resolve("one");
    await settle(handle.record.refresh);
    expect([text(), requests.length]).toEqual(["1: one", 2]);
    await settle(() => handle.setId(2));
    expect(text()).toBe("spinner");
  });

  test("a failure ends the wait", async () => {
    const { text, requests } = await startSuspending();
    await requests[0].reject(new Error("Down"));
    expect([text(), logged.splice(0).length]).toEqual(["1: error", 1]);
  });

  test("a placeholder and kept data don't suspend", async () => {
    const { text, requests, handle } = await startSuspending({
      placeholder: "soon",
      keepPrevious: true,
    });
    expect(text()).toBe("1: soon");
    await requests[0].resolve("one");
    await settle(() => handle.setId(2));
    expect(text()).toBe("2: one");
  });

  test("a transition keeps the old screen until the new provider has loaded", async () => {
    const { text, requests, handle } = await startSuspending();
    await requests[0].resolve("one");
    await settle(() => handle.go(2));
    expect(text()).toBe("1: one…");
    await requests[1].resolve("two");
    expect([text(), requests.length]).toEqual(["2: two", 2]);
  });

  test("a transition waits for a component that it mounts", async () => {
    const { text, requests, handle } = await startSuspending(undefined, apps.solid.Routing);
    await requests[0].resolve("one");
    await settle(() => handle.go(2));
    expect(text()).toBe("one…");
    await requests[1].resolve("two");
    expect(text()).toBe("two");
  });

  test("a transition that is overtaken by another ends with the second", async () => {
    const { text, requests, handle } = await startSuspending();
    await requests[0].resolve("one");
    await settle(() => handle.go(2));
    await settle(() => handle.go(3));
    await requests[2].resolve("three");
    expect(text()).toBe("3: three");
  });

  test("a suspended component that goes aborts its request", async () => {
    const { requests, update } = await startSuspending();
    await update({ parts: [] });
    await wait(10);
    expect(requests[0].signal.aborted).toBe(true);
  });

  test("an event handler sees a change at once", async () => {
    const { provider, handle } = await startSuspending();
    provider.query({ id: 1 }).setData("set");
    expect(handle.record.data).toBe("set");
  });
}
