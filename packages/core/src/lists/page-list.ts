import { cellOf } from "../engine/cell";
import { uncache } from "../engine/clean";
import { hasLapsed, isFresh } from "../engine/freshness";
import type { Cell, Edge, News } from "../engine/model";
import { showValue } from "../engine/set-data";
import { engine } from "../engine/shared";
import type { CleanOptions } from "../engine/source";
import { Derivation, endWith, FROM_SOURCE } from "../selector/derivation";
import { link } from "../selector/edges";
import type { Pass } from "../selector/pass";
import { hydration } from "../snapshot/hydration";
import { quiet } from "../values/deferred";
import { baseOf, Layers } from "../writes/layers";
import { previewEdit } from "../writes/preview";
import { basePage, pageFor, type Paging, unlessAmong } from "./paging";
import { isUnshown, ShownPage } from "./shown-page";
import { confirmedPage, restoredSlots, type Slot } from "./slot";

/** A feed's derivation: which pages it holds, and how they are read again. */
export class PageList extends Derivation {
  /** The pages of the last load, and those of the longer list that is being asked for. */
  held: Slot[] | undefined;
  wanted: Slot[] | undefined;
  /** Its own cache hasn't lapsed, so pages that weren't cleaned are good, however old. */
  keepsPages = false;
  paging!: Paging;
  /** Called at each clean of the feed or its pages, while a page is being added. */
  onClean: (() => void) | undefined;
  /** The slots of the list on show. A load's slots are `held` a few microtasks before it is shown. */
  #shown: Slot[] | undefined;
  /** Each list that a pass has loaded, with its slots, and how many pages had been appended by then. */
  readonly #loads = new WeakMap<object, { slots: Slot[]; appended: number }>();
  /** The slots of the passes under way, which must follow edits as those on show do. */
  readonly #loading = new Set<Slot[]>();

  /** How many pages `append` has added. */
  #appended = 0;

  /** The confirmed pages. Initial data that isn't marked as loaded is only a placeholder. */
  get pages(): unknown[] {
    const data = this.cell.state.loaded && baseOf(this.cell);
    // Saved data may be from when its id was another provider's.
    return Array.isArray(data) ? data : [];
  }

  /** The page beyond one end of the list. */
  beyond(end: "next" | "previous"): Cell | undefined {
    const slots = this.held ?? [];
    const pages = this.pages.map((page, at) => confirmedPage(slots[at], page));
    if (!pages.length) return;
    const last = pages.length - 1;
    const fetched = end === "next" ? slots[last]?.seen!.next : undefined;
    const query = fetched ? undefined : this.paging[end]?.(pages[end === "next" ? last : 0], pages);
    return unlessAmong(this, slots.slice(0, pages.length), fetched ?? pageFor(this, query));
  }

  /** Where its pages came from, as far as that is known. */
  #slots(): Slot[] {
    this.held ??= restoredSlots(this.cell, this.pages);
    // `setData` may have shortened the list.
    return this.held.slice(0, this.pages.length);
  }

  /** False if `setData` or a snapshot has given it pages of unknown origin. */
  get knowsPages(): boolean {
    return this.#slots().length === this.pages.length;
  }

  /** Goes on from the list on show, and gives up any that is being asked for or is on its way there. */
  returnToShown(): void {
    this.held = this.#shown ?? this.#slots();
    // After a snapshot or `setData`, only the data on show says where the list goes on. The slot is
    // copied, since a load that is about to be shown may share it.
    const last = this.#shown ? undefined : this.held.pop();
    if (last) this.held.push({ ...last, seen: { ...last.seen!, next: undefined } });
    this.wanted = undefined;
  }

  /** Whether a page is in the list on show. */
  holds(page: Cell): boolean {
    return this.#slots().some(({ cell }) => cell === page);
  }

  /** Asks for one more page at an end, dropping one at the other if the list is full. Returns the pages held. */
  extend(end: "next" | "previous", cell: Cell): Slot[] {
    const slots = this.#slots();
    const most = this.paging.maxPages ?? Infinity;
    this.keepsPages = true;
    // A page that was appended has no cursor noted yet. A reload must see if that cursor moves.
    if (end === "next" && slots.length) slots.at(-1)!.seen!.next ??= cell;
    this.wanted =
      end === "next" ? [...slots, { cell }].slice(-most) : [{ cell }, ...slots].slice(0, most);
    return slots;
  }

  override evaluate(): Promise<unknown> {
    this.#expirePages();
    return super.evaluate();
  }

  compute(pass: Pass): void {
    const slots: Slot[] = [];
    this.#loading.add(slots);
    const load = this.#load(pass, slots);
    const forget = (): unknown => void quiet().then(() => this.#loading.delete(slots));
    load.then(forget, forget);
    endWith(pass, load);
  }

  async #load(pass: Pass, slots: Slot[]): Promise<unknown[] | undefined> {
    const plan = this.wanted ?? this.#slots();
    const appended = this.#appended;
    const pages: unknown[] = [];
    const confirmed: unknown[] = [];
    let cell: Cell | undefined =
      plan[0]?.cell ?? pageFor(this, this.paging.first) ?? basePage(this);
    // Counted at each step, since a snapshot may bring a longer list during the first read.
    while (cell && pages.length < (plan.length || this.pages.length || 1)) {
      const planned: Slot | undefined = plan[pages.length];
      const seen: Slot["seen"] = planned?.cell === cell ? planned.seen : undefined;
      let page: unknown = cell.value;
      if (seen && this.keepsPages && cell.status === "fresh") {
        pass.takeShown(cell);
      } else {
        try {
          // An edit of the page that is reloading shows by itself, and is no reason to fetch the next.
          page = await pass.pull(
            cell.provider,
            pass.reason === "restart" && pages.length + 1 < plan.length,
          );
        } catch (error) {
          // The pages held stay on show, so their changes must still reach the feed.
          for (const slot of plan) pass.follow(slot.cell);
          throw error;
        }
      }
      if (!pass.proceed()) return;

      pages.push(page);
      const isOwn: boolean = !isUnshown(cell, page);
      confirmed.push((isOwn ? cell.overlay?.confirmed : undefined) ?? page);
      // Only a fetch moves a cursor. A page that lost a row here would look like the last one.
      const isSameFetch = isOwn && seen?.order === cell.resultOrder && !seen.refetched;
      const next: Cell | undefined =
        seen?.next && (seen.page === page || isSameFetch)
          ? seen.next
          : pageFor(this, this.paging.next(confirmed.at(-1), confirmed));
      // A stale page that a write is editing was taken as shown, and will be fetched with no clean.
      slots.push({
        shown: new ShownPage(cell, page),
        cell,
        seen: { page, order: cell.resultOrder, next, refetched: cell.status === "stale" },
      });
      // The page held next may have been asked for from the other side. It stands unless the
      // cursor that leads to it has moved.
      const stands: boolean = planned?.cell === cell && (!seen || seen.next === next);
      cell = unlessAmong(this, slots, (stands && plan[pages.length]?.cell) || next);
    }
    // A page was added to the list on show meanwhile, and this result mustn't take it away again.
    if (appended !== this.#appended) return ((slots.length = 0), this.#load(pass, slots));
    this.#loads.set(pages, { slots, appended });
    if (!pass.validUntil && this.pass === pass) this.#hold(slots);
    return pages;
  }

  present(data: unknown, isPreview?: boolean): unknown {
    const { slots, appended } = this.#loads.get(data as object) ?? {};
    if (slots && isPreview && appended !== this.#appended) return this.cell.value;
    this.#shown = slots;
    if (!slots) {
      // It was set, restored or parsed, so its pages are no longer known to be those of the slots.
      const other = hydration().depth ? { order: 0 } : undefined;
      this.held &&= this.held.map(({ cell, seen }) => ({ cell, seen: { ...seen!, ...other } }));
      return data;
    }
    if (slots !== this.held) {
      // It is an overtaken list, whose pages may have been cleaned since it took them.
      for (const { seen } of slots) seen!.refetched = true;
      this.held = slots;
    }
    return slots.map(({ shown }) => shown!.data);
  }

  /** Shows a change of one page at once, whatever the feed is waiting for. */
  #showChangeOf(source: Cell): void {
    const { pages } = this;
    const shown = this.#shown ?? this.held!;
    const at = shown.findIndex(({ cell }) => cell === source);
    const slot = shown[at];
    let hasChanged = slot?.shown?.update();
    const { clock } = engine.wave!;
    // A page that is set shows at once in the lists being loaded, which are then from after this tick.
    if (source.cleanedAt === clock && source.status === "fresh" && this.#isLoading(source))
      this.run?.passes?.forEach((pass) => pass.take(undefined, clock));
    for (const slots of this.#loading) {
      if (slots !== shown) slots.find(({ cell }) => cell === source)?.shown!.update();
    }
    if (!slot || at >= pages.length || this.cell.options.parse) return;
    // While a write edits the feed itself, only other edits reach it, and no new data does.
    if (this.cell.overlay && source.cleanedAt === clock) return;
    if (!slot.shown) {
      if (slot.seen!.order !== source.resultOrder || slot.seen!.refetched) return;
      slot.shown = new ShownPage(source, source.value);
      hasChanged = source.value !== pages[at];
    }
    // A load that is about to be shown may have a page before these. It will bring the change itself.
    if (!hasChanged || (shown.length !== pages.length && this.#loading.has(shown))) return;
    this.#show(pages.map((page, index) => (index === at ? slot.shown!.data : page)));
  }

  #isLoading(page: Cell): boolean {
    return [...this.#loading].some((slots) => slots.some(({ cell }) => cell === page));
  }

  #show(pages: unknown[]): void {
    if (this.cell.overlay) Layers.of(this.cell).rebase(pages);
    else showValue(this.cell, pages);
  }

  /** Adds a loaded page to the list on show, within a wave, without waiting for the others to reload. */
  append(end: "next" | "previous", page: Cell): void {
    const before = this.extend(end, page);
    const slots = (this.held = this.wanted!);
    const slot = slots.find(({ cell }) => cell === page)!;
    this.wanted = undefined;
    this.#appended++;
    slot.shown = new ShownPage(page, page.value);
    const next = slots[slots.indexOf(slot) + 1]?.cell;
    slot.seen = { page: page.value, order: page.resultOrder, next, refetched: true };
    if (!this.sources.has(page)) link(this.cell, page, 0);
    this.#show(this.regrown(before));
    uncache(this.cell);
    previewEdit(this.cell);
  }

  /** Its pages' edits show at once, with no pass. Pages that are selectors bring theirs later. */
  override showEdit(): void {
    if (cellOf(this.paging.source).derivation) super.showEdit();
  }

  #hold(slots: Slot[]): void {
    this.held = slots;
    this.keepsPages = false;
    // A snapshot lists the edges, and must have them in the pages' order.
    for (const { cell } of slots) {
      const edge = this.sources.get(cell)!;
      this.sources.delete(cell);
      this.sources.set(cell, edge);
    }
  }

  override forgetSources(): void {
    this.held = this.#shown = undefined;
    super.forgetSources();
  }

  /** Before a read: if the feed's own cache has lapsed, or it has none, the pages are due too. */
  #expirePages(): void {
    const { options, state, updatedAtMs } = this.cell;
    if (this.markedAt || this.keepsPages || this.run || state.error || !state.loaded) return;
    const cacheTime = Number(options.cacheTime);
    const lapsed = (cacheTime > 0 && Date.now() >= updatedAtMs + cacheTime) || hasLapsed(this.cell);
    if (!lapsed && options.cache) return;
    this.cleaned(undefined);
    // A lapse is no clean, so selectors still hold the old pages, and must hear of the next one.
    this.markedAt = 0;
  }

  override hear(news: News, source: Cell, edge: Edge): void {
    // Among all that it holds, since the last load's pages may be yet to reach the state.
    const seen = (this.held ??= restoredSlots(this.cell, this.pages)).find(
      ({ cell }) => cell === source,
    )?.seen;
    const isReplaced = source.cleanedAt === engine.wave!.clock;
    // A snapshot's stale page is no sign that cleans will keep coming.
    if (isReplaced && source.status !== "fresh" && !hydration().depth) this.onClean?.();
    if (seen && isReplaced) {
      // With a cache, its data was set. That keeps the cursor, unless a fetch may have come between.
      seen.refetched ||= !isFresh(source) || !!source.scope.isRestored?.(source);
      if (!seen.refetched) seen.order = source.resultOrder;
    }
    this.#showChangeOf(source);
    super.hear(news, source, edge);
  }

  /** The confirmed pages of `before`, in the list that has just been held in its place. */
  regrown(before: Slot[]): unknown[] {
    const { pages } = this;
    this.#shown = this.held;
    const old = new Map(before.map(({ cell }, at) => [cell, pages[at]]));
    return this.held!.map(({ cell, seen }) => old.get(cell) ?? seen!.page);
  }

  override cleaned(options: CleanOptions | undefined): void {
    if (options === FROM_SOURCE) {
      this.keepsPages = true;
    } else {
      // All of the source's pages, since a new cursor may lead to one that was cached before.
      // It is marked first, so that their cleans don't come back to it as a second one.
      this.markedAt = engine.clock;
      basePage(this).provider.cleanCache({ force: true });
    }
  }
}
