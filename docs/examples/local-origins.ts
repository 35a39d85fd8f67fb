import { LocalStorage } from "@headwater/browser-storage";
import { Selector } from "@headwater/core";
import { Memory } from "@headwater/memory";

const TITLES = ["Emma", "Mansfield Park", "Persuasion"];

export const view = new Memory({ id: "view", initialState: { data: { search: "" } } });
export const prefs = new LocalStorage<{ pageSize?: number }>({ id: "prefs" });

export const shown = new Selector(
  view.query({ prop: "search" }),
  prefs.query({ prop: "pageSize" }),
  (_query, search, pageSize) =>
    TITLES.filter((title) => title.includes(search)).slice(0, pageSize ?? 10),
);
