// What users and the device do. A step that gives `false` had nothing to act on.

const DAY = 86_400_000;

function submit(handler) {
  return ({ model, user }, page, n) => {
    if (!user) return false;
    const note = model.addNote({ user, page, handler, isInvalid: n % 8 === 0 });
    page.send[handler](note.id).then(
      (key) => page.isGone || Object.assign(note, { isAccepted: true, entryId: key }),
      () => page.isGone || (note.isRefused = true),
    );
  };
}

/** A step that changes one of the items in the page's cart. */
function changeItem(path, change) {
  return ({ model }, page, n) => {
    if (!page.isReady) return false;
    const { cart } = page.draft.get();
    const item = cart[n % cart.length];
    if (!item) return false;
    const edit = Object.assign(model.addEdit(page, path), { item: item.serial });
    page.draft.at("cart").set(change(cart, item, edit.id));
  };
}

const without = (cart, item) => cart.filter((each) => each !== item);

/** Has the page save its edits, and notes those that it has then promised to keep. */
function flush({ model }, page) {
  const edits = model.edits.filter((edit) => edit.page === page);
  return page.saved.flush().then(() => {
    if (page.isGone) return;
    for (const edit of edits) edit.isSaved ||= edit.refusalsBefore === page.refusals;
  });
}

/** As an app should: it forgets the user, resets, and lets no one in until that is saved. */
function signOut(device, page) {
  const { model } = device;
  device.user = undefined;
  const logout = (page.knowsOf = ++model.logoutsBegun);
  const { failedLogouts } = page;
  page.loggingOut++;
  page.scope.reset();
  void page.saved.flush().then(() => {
    page.loggingOut--;
    if (page.isGone || page.failedLogouts > failedLogouts) return;
    device.note(page, () => `has saved logout ${logout}`);
    model.logoutsSaved = Math.max(model.logoutsSaved, logout);
    // Logouts that overlap are one event, which ends with the last of them.
    if (device.openPages.some((each) => each.loggingOut)) return;
    model.logoutsEnded = model.logoutsSaved;
    model.endedLogoutAt = model.lastLogoutAt;
  });
}

export function signIn(device, page, user) {
  device.user = user;
  device.model.lastSpanOf[user] = device.model.logoutsBegun;
  page.notes.cleanCache();
}

/** Steps that run in a task of one page. */
export const IN_PAGE = {
  add: submit("add"),
  log: submit("log"),

  retry(_device, page) {
    const [entry] = page.send.failed.state.data;
    if (!entry) return false;
    page.device.model.notes[entry.payload].isRetried = true;
    page.send.retry(entry.id).catch(() => {});
  },

  discard({ model }, page, n) {
    const [entry] = page.send[n % 2 ? "failed" : "pending"].state.data;
    if (!entry) return false;
    model.notes[entry.payload].isDiscarded = true;
    page.send.discard(entry.id).catch(() => {});
  },

  // The manual has an app wait for `ready` before it changes saved state.
  type({ model }, page) {
    if (!page.isReady) return false;
    const { id } = model.addEdit(page, "lines");
    page.draft.at(["lines", page.name]).set((ids = []) => [...ids, id]);
  },

  retitle({ model }, page) {
    if (!page.isReady) return false;
    page.draft.at("title").set(model.addEdit(page, "title").id);
  },

  // Half of the items have nothing that the package takes for an id.
  addItem({ model }, page, n) {
    if (!page.isReady) return false;
    const { id } = model.addEdit(page, "addItem");
    const item = { serial: id, ...(n % 2 && { id }) };
    page.draft.at("cart").set((cart) => (n % 3 ? [...cart, item] : [item, ...cart]));
  },

  removeItem: changeItem("removeItem", without),
  moveItem: changeItem("moveItem", (cart, item) => [item, ...without(cart, item)]),
  markItem: changeItem("markItem", (cart, item, id) =>
    cart.map((each) => (each === item ? { ...item, [`mark${id}`]: true } : each)),
  ),

  flush: (device, page) => void flush(device, page),
  clean: (_device, page) => page.notes.cleanCache(),
  hide: (_device, page) => page.setHidden(!page.isHidden),
  signOut,

  /** A logout whose message is lost. */
  signOutUnheard(device, page) {
    const { lossRate } = device;
    device.lossRate = 1;
    signOut(device, page);
    device.lossRate = lossRate;
  },

  /** Whoever is signed in signs out. If no one is, and the logout has ended, someone signs in. */
  switchUser(device, page, n) {
    const { user, model } = device;
    if (user || model.logoutsEnded < model.logoutsBegun) signOut(device, page);
    else signIn(device, page, n % 3 ? "bob" : "ann");
  },

  /** The page is told, and what it has asked of the storage by then is done. */
  close(device, page) {
    page.setHidden(true);
    page.dispatch("pagehide");
    page.timerLane.add(() => device.crash(page));
  },
};

/** Steps that happen to a page or to the device. */
export const OUTSIDE = {
  wait: ({ loop }, _page, n) => loop.run([1, 30, 120, 700, 3000][n % 5], 2000),
  crash: (device, page) => device.crash(page),
  crashSoon: (_device, page, n) => void (page.operationsLeft = n % 8),
  freeze: ({ loop }, page, n) => void (page.frozenUntil = loop.time + (n % 2 ? 150 : 4000)),
  slowDisk({ loop }, page, n) {
    page[n % 2 ? "diskLane" : "answerLane"].stalledUntil = loop.time + (n % 3 ? 150 : 2500);
  },
  fillDisk: ({ disk }, _page, n) => void (disk.quota = disk.size + [0, 0, 60, 300][n % 4]),
  freeDisk: ({ disk }) => void (disk.quota = Infinity),
  loseMessages: (device, _page, n) => void (device.lossRate = [0, 0.3, 0.3, 1][n % 4]),
  breakServer: ({ server }, _page, n) => void (server.faultRate = [0, 0.3, 0.6][n % 3]),
  toggleNetwork: (device) => device.setOnline(!device.isOnline),
  jumpClock(device, _page, n) {
    // Saved data expires after 30 days, which the jumps of one schedule don't add up to.
    device.clockOffset += [-DAY / 4, -60_000, -50, 60_000, DAY / 4][n % 5];
  },
};
