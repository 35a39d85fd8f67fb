const hasRepeats = (ids) => new Set(ids).size < ids.length;

/** What the users have done, and the checks that hold at every moment. */
export class Model {
  /** A logout begins with the reset, and ends when the page has flushed its saved cache. */
  logoutsBegun = 0;
  logoutsSaved = 0;
  logoutsEnded = 0;
  /** The latest stamp that a logout has been announced with. */
  lastLogoutAt = 0;
  /** What that was when a logout last ended. The storage may have no later one to tell a new page. */
  endedLogoutAt = 0;
  /** For each user, the last span between two logouts in which they were signed in. */
  lastSpanOf = {};
  /** By id, the outbox's entries. */
  notes = [];
  /** By id, the edits of client state. Edit 0 stands for the initial title. */
  edits = [{ span: Infinity }];

  constructor(verdict) {
    this.verdict = verdict;
  }

  /** Whether a page knows of every logout, so that what it does belongs to the present span. */
  isCurrent(page) {
    const hasHeardAll = page.epoch === this.logoutsBegun && page.logoutAt >= this.lastLogoutAt;
    return hasHeardAll && this.logoutsEnded === this.logoutsBegun;
  }

  /**
   * Logouts that overlap needn't take effect in the order that they began. One that finds a later
   * stamp in the storage is announced again, as the last, and other pages have yet to hear of that.
   */
  announced(page, at) {
    page.logoutAt = Math.max(page.logoutAt, at);
    this.lastLogoutAt = Math.max(this.lastLogoutAt, at);
  }

  addNote(fields) {
    const note = { id: this.notes.length, span: this.logoutsBegun, hasExpired: 0, ...fields };
    this.notes.push(note);
    return note;
  }

  addEdit(page, path) {
    const edit = {
      id: this.edits.length,
      span: this.logoutsBegun,
      page,
      path,
      isCurrent: this.isCurrent(page),
      refusalsBefore: page.refusals,
      isSaved: false,
      // No one is signed in then, and a logout that overlaps the present one needn't clear it.
      isDuringLogout: this.logoutsEnded < this.logoutsBegun,
    };
    this.edits.push(edit);
    return edit;
  }

  /** The storage is full. A page that can't save an entry's edit of its state is told, and goes on. */
  refused(page) {
    if (page.lastSent) page.lastSent.metFullStorage = true;
  }

  /** A request for a note is leaving a page. */
  sent(page, id, key, user) {
    const note = (page.lastSent = this.notes[id]);
    const { verdict } = this;
    verdict.check("14, an entry is sent only as its owner", user === note.user, `note ${id}`);
    verdict.check("13, an entry keeps its key", key === (note.key ??= key), `note ${id}`);
    verdict.check("12, a refused call sends nothing", !note.isRefused, `note ${id}`);
  }

  /** Judges what a page shows, after each of its tasks. */
  look(page) {
    const { verdict } = this;
    const isAllowed = (id) => this.lastSpanOf[this.notes[id].user] >= page.epoch;
    const seen = (page.seen ??= {});
    const isNew = (name, value) => value && seen[name] !== (seen[name] = value);
    if (seen.epoch !== page.epoch) page.seen = Object.assign(seen, BLANK, { epoch: page.epoch });

    const { data } = page.notes.state;
    if (isNew("notes", data)) {
      verdict.check("14, no data from before a logout shows", data.span >= page.epoch, page);
      verdict.check("14, no other user's entry shows", data.rows.every(isAllowed), page);
    }
    for (const list of ["pending", "failed"]) {
      const entries = page.send[list].state.data;
      if (!isNew(list, entries) || !entries.length) continue;
      const ids = entries.map(({ payload }) => payload);
      verdict.check("14, no other user's entry is listed", ids.every(isAllowed), page);
    }
    const draft = page.shownDraft;
    if (!isNew("draft", draft)) return;
    const lines = [...Object.values(draft.lines).flat(), ...draft.cart.map(({ serial }) => serial)];
    const isOfSpan = (id) => this.edits[id].span >= page.epoch || this.edits[id].isDuringLogout;
    const isOwn = [...lines, draft.title].every(isOfSpan) && draft.sent.every(isAllowed);
    verdict.check("14, no client state from before a logout shows", isOwn, page);
    verdict.check("13, no edit of client state shows twice", !hasRepeats(lines), page);
    verdict.check("13, no entry's edit of client state shows twice", !hasRepeats(draft.sent), page);
  }
}

const BLANK = { notes: undefined, pending: undefined, failed: undefined, draft: undefined };
