import { setTimeout as sleep } from "node:timers/promises";
import { isAbortError } from "@headwater/core";
import { ISSUES } from "./backend.mjs";

const PRIORITIES = ["urgent", "high", "medium", "low"];
const MOST_UNSENT = 4;

/** A read may fail as its request did, or be cancelled. Anything else is a fault of ours. */
function allowFailure(error) {
  if (!isAbortError(error) && error.name !== "HttpError") throw error;
}

/** Does at random what the app's screens do, while a colleague edits the same issues. */
export class Visitor {
  /** The edits that the server should have applied since this was last emptied, in order. */
  made = [];
  /** How many it should have refused. */
  refused = 0;
  /** What is on show: a list by its filters, and one issue. */
  filters = {};
  selected = ISSUES;
  #stops = {};
  #serial = 0;

  constructor(app, backend, random) {
    Object.assign(this, { app, backend, random });
  }

  /** Opens the screens as it left them. */
  arrive() {
    this.#showList(this.filters);
    this.#select(this.selected);
  }

  get query() {
    return { query: this.filters };
  }

  async step() {
    const { app, backend } = this;
    const actions = [
      [20, () => void app.issueFeed.query(this.query).readMore().catch(allowFailure)],
      [20, () => this.#select(this.#someId())],
      [10, () => void app.issueDetail(this.#someId()).read().catch(allowFailure)],
      [6, () => this.#filter()],
      [6, () => this.#edit()],
      [24, () => backend.call("editAsColleague", { id: this.#someId(), changes: this.#changes() })],
      [4, () => app.issueFeed.query(this.query).cleanCache()],
      // A reconnection reloads everything, which would hide a lost update. So most rounds have none.
      [0.3, () => backend.call("cutStream")],
    ];
    let left = this.random() * actions.reduce((sum, [weight]) => sum + weight, 0);
    await actions.find(([weight]) => (left -= weight) < 0)[1]();
    await sleep(this.random() * 8);
  }

  /** The colleague takes a row out of the list on show, which only a clean can bring about. */
  async loseRow() {
    this.#showList({ status: "open" });
    const rows = await this.app.issueRows.query(this.query).read().catch(allowFailure);
    const id = rows?.[0].id ?? ISSUES;
    await this.backend.call("editAsColleague", { id, changes: { status: "done" } });
  }

  leave() {
    Object.values(this.#stops)
      .flat()
      .forEach((stop) => stop());
    this.#stops = {};
  }

  #pick(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  /** Mostly one of the first rows on show, so that edits, events and reads meet. */
  #someId() {
    const rows = this.app.issueRows.query(this.query).state.data?.slice(0, 8) ?? [];
    const row = this.random() < 0.7 && this.#pick(rows);
    return row ? row.id : 1 + Math.floor(this.random() * ISSUES);
  }

  #changes() {
    return this.#pick([
      { title: `Edit ${++this.#serial}` },
      { status: this.#pick(["open", "done"]) },
      { priority: this.#pick(PRIORITIES) },
      { starred: this.random() < 0.7 },
    ]);
  }

  #edit() {
    const { edits } = this.app;
    if (edits.pending.state.data.length >= MOST_UNSENT) return;
    const isRefused = this.random() < 0.15;
    const edit = { id: this.#someId(), changes: isRefused ? { title: "" } : this.#changes() };
    if (isRefused) this.refused++;
    else this.made.push(edit);
    void edits["starred" in edit.changes ? "star" : "change"](edit);
  }

  #filter() {
    const sometimes = (value) => (this.random() < 0.3 ? value : undefined);
    this.#showList({
      status: sometimes(this.#pick(["open", "done"])),
      priority: sometimes(this.#pick(PRIORITIES)),
      starred: sometimes(this.random() < 0.3),
      // Spaces make no difference to the server, and make queries that were never seen before.
      title: sometimes(this.#pick(["e", "edit", "1"]) + " ".repeat(++this.#serial % 500)),
    });
  }

  #showList(filters) {
    const { issueFeed, issueRows, statusCounts } = this.app;
    this.filters = filters;
    this.#show(
      "list",
      [issueFeed, issueRows, statusCounts].map((each) => each.query(this.query)),
    );
  }

  #select(id) {
    this.selected = id;
    this.#show("detail", [this.app.issueDetail(id), this.app.teams]);
  }

  #show(pane, shown) {
    this.#stops[pane]?.forEach((stop) => stop());
    this.#stops[pane] = shown.map((provider) => provider.subscribe(() => {}));
  }
}
