import { IN_PAGE, signIn } from "./steps";

/** Longer than any wait for a retry, a stall or another tab. */
const LONG = 45_000;
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const payloadsOf = (list) => list.state.data.map(({ payload }) => payload);
const draftOf = ({ shownDraft: { lines, title, cart, sent } }) => [
  Object.entries(lines).sort(),
  title,
  cart.map((item) => Object.entries(item).sort()),
  sent,
];

async function rest({ loop, verdict }) {
  verdict.check("15, the tabs come to rest", await loop.run(LONG, 5000), "their tasks");
}

async function inEach(device, work) {
  for (const page of device.openPages) await device.loop.runIn(page, () => work(page));
  await rest(device);
}

/** Ends every fault, lets what is under way finish, and has someone signed in. */
async function heal(device) {
  const { model, loop } = device;
  device.note(undefined, () => "THE FAULTS END");
  device.lossRate = device.server.faultRate = 0;
  device.disk.quota = Infinity;
  for (const page of device.pages) page.operationsLeft = Infinity;
  if (!device.isOnline) device.setOnline(true);
  await rest(device);
  const page = device.openPages[0] ?? (await device.open(0));
  if (model.logoutsEnded < model.logoutsBegun) {
    await loop.runIn(page, () => IN_PAGE.signOut(device, page));
    await rest(device);
  }
  if (!device.user) await loop.runIn(page, () => signIn(device, page, "bob"));
}

function checkConvergence({ openPages, verdict, server, user }) {
  const [first] = openPages;
  for (const page of openPages) {
    const { notes, send } = page;
    const { data } = notes.state;
    const isFresh = data?.user === user && same(data.rows, server.rows[user]);
    verdict.check("15, each tab shows the server's data", isFresh, page);
    verdict.check("15, no tab has an entry pending", !send.pending.state.data.length, page);
    if (page === first) continue;
    const listsAgree = same(payloadsOf(send.failed), payloadsOf(first.send.failed));
    verdict.check("15, the tabs list the same failed entries", listsAgree, page);
    verdict.check("15, the tabs have the same state", same(draftOf(page), draftOf(first)), page);
  }
}

/** Whether a page's state has an edit, or a later one that may undo it. */
function holds({ lines, title, cart }, edit, edits) {
  const item = cart.find(({ serial }) => serial === (edit.item ?? edit.id));
  const undoes = (each) => each.path === "removeItem" && each.item === edit.id;
  if (edit.path === "title") return title > 0;
  if (edit.path === "lines") return lines[edit.page.name]?.includes(edit.id);
  if (edit.path === "addItem") return !!item || edits.some(undoes);
  if (edit.path === "removeItem") return !item;
  return edit.path === "moveItem" || !item || `mark${edit.id}` in item;
}

/** `survivors` are the pages that were open to the end, and so had time to save all their edits. */
function checkState({ model, verdict, server, user }, page, survivors) {
  const { sent } = page.shownDraft;
  for (const edit of model.edits) {
    if (edit.span !== model.logoutsBegun || !edit.isCurrent) continue;
    if (!edit.isSaved && !survivors.includes(edit.page)) continue;
    const isKept = holds(page.shownDraft, edit, model.edits);
    verdict.check("12, saved client state is kept", isKept, `edit ${edit.id} in ${page.name}`);
  }
  for (const note of model.notes) {
    const { id, handler, span, isDiscarded } = note;
    if (handler !== "log" || isDiscarded) continue;
    const isDelivered = server.rows[note.user].includes(id);
    if (sent.includes(id)) verdict.check("13, a failed entry's edit is gone", isDelivered, id);
    if (!isDelivered || note.user !== user || span !== model.logoutsBegun) continue;
    if (note.metFullStorage) continue;
    verdict.check("12, a delivered entry's edit is kept", sent.includes(id), `note ${id}`);
  }
}

function checkEntries({ model, verdict, server, user }, page) {
  const rows = server.rows[user];
  const failed = payloadsOf(page.send.failed);
  const lastPlace = new Map();
  verdict.check("13, the server applies an entry once", new Set(rows).size === rows.length, user);
  for (const note of model.notes) {
    if (note.user !== user || !note.isAccepted || note.isDiscarded) continue;
    const { id, isInvalid, isRetried } = note;
    const isKept = isInvalid ? failed.includes(id) : rows.includes(id) && !failed.includes(id);
    verdict.check("12, an accepted entry is delivered, or fails if refused", isKept, `note ${id}`);
    if (isInvalid || isRetried) continue;
    const isInOrder = rows.indexOf(id) > (lastPlace.get(note.page) ?? -1);
    verdict.check("12, a page's entries arrive in order", isInOrder, `note ${id}`);
    lastPlace.set(note.page, rows.indexOf(id));
  }
}

/** Lets the tabs converge, and then sees what a new page finds, for each user in turn. */
export async function end(device) {
  const { model, loop, verdict } = device;
  await heal(device);
  // A save that failed is tried again when its tab is left.
  if (device.pages.some(({ refusals }) => refusals))
    await inEach(device, (page) => page.setHidden(true));
  // The user looks at each tab. A clean that a tab never heard of is made up for by the next one.
  await inEach(device, (page) => (void page.draft, page.setHidden(false)));
  if (device.mayBeStale) {
    const [page] = device.openPages;
    await loop.runIn(page, () => page.notes.cleanCache());
    await rest(device);
  }
  checkConvergence(device);
  const survivors = device.openPages;
  const agreed = draftOf(survivors[0]);
  checkState(device, survivors[0], survivors);
  checkEntries(device, survivors[0]);
  if (verdict.fault) return;

  let [page] = survivors;
  survivors.slice(1).forEach((each) => device.crash(each));
  if (model.edits.length > 1 || model.notes.some(({ handler }) => handler === "log")) {
    device.crash(page);
    page = await device.open(0);
    await inEach(device, () => void page.draft);
    checkState(device, page, survivors);
    verdict.check("15, a new tab has that state too", same(draftOf(page), agreed), page);
  }

  const other = device.user === "ann" ? "bob" : "ann";
  if (!model.notes.some(({ user }) => user === other)) return;
  await inEach(device, () => IN_PAGE.signOut(device, page));
  await inEach(device, () => signIn(device, page, other));
  checkEntries(device, page);
}
