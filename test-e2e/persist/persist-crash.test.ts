import { describeInChromium } from "../support/chromium";
import { eventually } from "../support/page";
import {
  type NotesSite,
  openTab,
  Profile,
  screenOf,
  serveNotes,
  start,
} from "../support/persist-page";

const APP = { cache: true, edits: {}, tabs: {} };
const EDITS = Array.from({ length: 20 }, (_, n) => `edit-${n + 1}`);
const ALL = ["first", ...EDITS].join(" ");

describeInChromium("the outbox, when the browser is killed", () => {
  let site: NotesSite;
  let profile: Profile;
  beforeAll(async () => (site = await serveNotes()));
  afterAll(() => site.server.close());
  beforeEach(async () => {
    site.reset();
    profile = await Profile.create();
  });
  afterEach(() => profile.remove());

  const posts = () => site.server.requestsTo("POST");

  async function openTabs(count: number) {
    const tabs = [];
    while (tabs.length < count) tabs.push(await openTab(profile.context, site));
    return tabs;
  }

  /** Makes the edits offline, each in the next tab, and kills the browser as the last is accepted. */
  async function editOfflineAndCrash(count: number) {
    const tabs = await openTabs(count);
    for (const tab of tabs) await start(tab, APP);
    for (const tab of tabs) await eventually(async () => expect(await screenOf(tab)).toBe("first"));
    await tabs[0].evaluate("saved.flush()");
    await profile.context.setOffline(true);
    for (const [at, text] of EDITS.entries()) {
      const shown = await tabs[at % count].evaluate(
        `send.add("${text}").then(() => notes.state.data)`,
      );
      expect(shown).toContain(text);
    }
    await profile.crash();
    expect(posts()).toEqual([]);
  }

  async function reopenOffline(count: number) {
    const tabs = await openTabs(count);
    await profile.context.setOffline(true);
    for (const tab of tabs) {
      await start(tab, APP);
      await eventually(async () => expect(await screenOf(tab)).toBe(ALL));
      await tab.evaluate("screens.splice(0, screens.length - 1)");
    }
    return tabs;
  }

  async function expectDelivered(tabs) {
    for (const tab of tabs) {
      const state = "[send.pending.state.data, send.failed.state.data, notes.meta.stale, errors]";
      await eventually(async () => expect(await tab.evaluate(state)).toEqual([[], [], false, []]));
      expect(await tab.evaluate("screens")).toEqual([ALL]);
    }
    expect(site.notes).toEqual(["first", ...EDITS]);
  }

  /** Lets the server apply the tenth edit, and keeps its answer back. */
  const holdTenth = () => site.server.hold(({ text }) => text === "edit-10", { times: 1 }).arrived;

  test("20 offline edits stay on screen, and each is sent once, in order", async () => {
    await editOfflineAndCrash(1);
    const tabs = await reopenOffline(1);
    await profile.context.setOffline(false);
    await expectDelivered(tabs);
    expect(posts().map(({ text }) => text)).toEqual(EDITS);
  });

  test("with three tabs, closing the sender midway repeats only its request, with the same key", async () => {
    await editOfflineAndCrash(3);
    const tabs = await reopenOffline(3);
    const held = holdTenth();
    await profile.context.setOffline(false);
    const { headers } = await held;
    const names = await Promise.all(tabs.map((tab) => tab.evaluate("tab")));
    const [sender] = tabs.splice(names.indexOf(headers.tab), 1);
    await sender.close();

    await expectDelivered(tabs);
    expect(posts().map(({ text }) => text)).toEqual([...EDITS.slice(0, 10), ...EDITS.slice(9)]);
    expect(posts()[10].headers["idempotency-key"]).toBe(headers["idempotency-key"]);
    expect(new Set(posts().map((post) => post.headers.tab)).size).toBe(2);
  });

  test("a second kill, midway through sending, loses neither the sent edits nor the unsent", async () => {
    await editOfflineAndCrash(1);
    const [tab] = await reopenOffline(1);
    const held = holdTenth();
    await profile.context.setOffline(false);
    await held;
    await tab.evaluate("saved.flush()");
    await profile.crash();

    const tabs = await reopenOffline(1);
    await profile.context.setOffline(false);
    await expectDelivered(tabs);
  });
});
