import { type Provider, Selector } from "@headwater/core";
import { Memory } from "@headwater/memory";

const view = new Memory({ id: "view", initialState: { data: { search: "", page: 1 } } });
const page = view.query({ prop: "page" });

view.read() satisfies Promise<{ search: string; page: number }>;
page.read() satisfies Promise<number>;
page.query({ prop: "search" }).read() satisfies Promise<string>;
page satisfies Provider<number>;
new Selector(page, (_query, number) => number.toFixed()).read() satisfies Promise<string>;
new Memory().query({ prop: "anything" }).update(1);
page.update(2);

// @ts-expect-error -- a page is a number
page.update("2");
// @ts-expect-error -- the whole value needs both properties
view.update({ page: 2 });
// @ts-expect-error -- there is no such property
view.query({ prop: "pgae" });

class View extends Memory<{ page: number }> {
  describe(): string {
    return this.id;
  }
}
new View().query({ prop: "page" }).describe() satisfies string;
