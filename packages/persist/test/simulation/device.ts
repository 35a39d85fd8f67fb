import { Disk } from "./disk";
import { EventLoop, seeded } from "./event-loop";
import { LockTable } from "./locks";
import { Model } from "./model";
import { Page } from "./page";
import { Server } from "./server";

/** One browser with its tabs, storage, channels and locks, and the server that it talks to. */
export class Device {
  /** The open page of each tab. */
  tabs = [];
  /** Every page so far. */
  pages = [];
  channels = new Set();
  locks = new LockTable();
  /** Who is signed in. All tabs share it, as they do a cookie. */
  user = "ann";
  isOnline = true;
  /** The wall clock, less the time that has passed. */
  clockOffset = 1_700_000_000_000;
  /** Each step takes a millisecond that timers don't notice. */
  stepsTaken = 0;
  /** A clean or a read may have been lost, so a tab may have old data until the next clean. */
  mayBeStale = false;

  constructor({ options, seed }, verdict) {
    Object.assign(this, { options, verdict, random: seeded(seed) });
    /** The chance that a message is lost. */
    this.lossRate = options.lossRate;
    this.model = new Model(verdict);
    this.model.lastSpanOf.ann = 0;
    this.loop = new EventLoop(this.random, (page) => page.isGone || this.model.look(page));
    this.disk = new Disk(options.storage, this);
    this.server = new Server(this);
  }

  get elapsed() {
    return this.loop.time + this.stepsTaken;
  }

  get now() {
    return this.clockOffset + this.elapsed;
  }

  get openPages() {
    return this.tabs.filter((page) => page && !page.isGone);
  }

  /** Adds a line to the story, if one is being written. */
  note(page, describe) {
    this.verdict.trace?.push(`${this.loop.time} ${page?.name ?? "--"} ${describe()}`);
  }

  async open(tab) {
    const page = (this.tabs[tab] = new Page(this, `p${this.pages.length}`));
    this.pages.push(page);
    this.note(page, () => "OPENS");
    await this.loop.runIn(page, () => page.start());
    return page;
  }

  crash(page) {
    this.note(page, () => "is gone");
    if (page.operationsLeft < 0) this.verdict.count("a page died between storage operations");
    page.isGone = this.mayBeStale = true;
    this.locks.drop(page);
  }

  losesMessage() {
    if (!this.lossRate || this.random() >= this.lossRate) return false;
    this.verdict.count("a message was lost");
    this.note(this.loop.page, () => "loses a message");
    return (this.mayBeStale = true);
  }

  setOnline(isOnline) {
    this.isOnline = isOnline;
    this.mayBeStale = true;
    const type = isOnline ? "online" : "offline";
    for (const page of this.openPages) page.timerLane.add(() => page.dispatch(type));
  }

  /** What a page's `onError` is told. Only a full storage gives it cause. */
  reported(page, error) {
    this.note(page, () => `reports ${error?.message}`);
    if (/couldn't clear/.test(error?.message)) page.failedLogouts++;
    const hasCause = page.isGone || (error?.code === "STORAGE_FAILED" && page.refusals > 0);
    this.verdict.check("0, nothing is reported without cause", hasCause, error?.stack);
  }
}
