import { createScope, type DataOf, paginate, select } from "@headwater/core";
import {
  belongsTo,
  createResources,
  hasMany,
  memoryAdapter,
  optional,
  type RecordOf,
  resource,
} from "@headwater/resource";
import { z } from "zod";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is =
  <Expected>() =>
  <Actual>(_value: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) => {};

const adapter = memoryAdapter();

// These two refer to each other, and need no annotation.
const items = resource("items", {
  fields: {
    id: String,
    name: String,
    quantity: Number,
    due: optional(Date),
    notes: optional(Array),
  },
  relations: { category: belongsTo(() => categories, "categoryId") },
  adapter,
});
const categories = resource("categories", {
  fields: { id: Number, title: String, open: Boolean },
  relations: { items: hasMany(() => items, "categoryId") },
  adapter,
});

interface Item {
  id: string;
  name: string;
  quantity: number;
  due?: Date | null;
  notes?: unknown[] | null;
  categoryId?: string | number | null;
}
interface Category {
  id: number;
  title: string;
  open: boolean;
}

is<Item>()({} as RecordOf<typeof items>);
is<Item[]>()({} as DataOf<typeof items>);
is<Item[]>()(
  await items.find({ where: { name: { like: "b" }, quantity: "3" }, sort: "-name" }).read(),
);
is<Item | null>()(
  await items.first({ where: { due: { lt: new Date() }, categoryId: null } }).read(),
);
is<Item | null>()(await createScope().get(items).byId(7).read());
is<Category | null>()((await items.find({ include: ["category"] }).read())[0]!.category);
is<Item[]>()((await categories.byId(1, { include: ["items"] }).read())!.items);
is<Item>()(
  await items.create({ name: "Bolt", quantity: "3", categoryId: 1 }, { optimistic: true }),
);
is<Item>()(await items.update({ id: 1, due: "2030-01-02" }));
is<number>()(await select(async ({ get }) => (await get(items.find()))[0]!.quantity).read());
is<Item[][]>()(await paginate(items.find({ limit: 2 }), { next: () => ({ offset: 2 }) }).read());

// @ts-expect-error A misspelt field.
items.find({ where: { nmae: "Bolt" } });
// @ts-expect-error A misspelt operator.
items.find({ where: { name: { contains: "Bolt" } } });
// @ts-expect-error A value of another type.
items.find({ where: { quantity: true } });
// @ts-expect-error An array can't be compared.
items.find({ where: { notes: "a" } });
// @ts-expect-error A misspelt sort.
items.find({ sort: ["name", "-amount"] });
// @ts-expect-error Another resource's relation.
items.find({ include: ["items"] });
// @ts-expect-error The relation wasn't included.
void (await items.find().read())[0]!.category;
// @ts-expect-error A required field is missing.
items.create({ name: "Bolt" });
// @ts-expect-error An update needs an id.
items.update({ name: "Bolt" });
// @ts-expect-error An unknown field.
items.update({ id: 1, colour: "red" });
// @ts-expect-error Not a field type.
resource("bad", { fields: { id: Symbol }, adapter });
// @ts-expect-error No adapter.
resource("bad", { fields: { id: String } });
// @ts-expect-error Neither fields nor schema.
resource("bad", { adapter });

const schema = z.object({
  id: z.number(),
  state: z.enum(["open", "done"]),
  size: z.number().default(1),
});
const tasks = resource("tasks", { schema, adapter });
is<{ id: number; state: "open" | "done"; size: number }[]>()(await tasks.find().read());
tasks.create({ state: "open" });
// @ts-expect-error Not one of the enum's values.
tasks.find({ where: { state: "closed" } });

const db = createResources(
  { adapter },
  {
    books: { fields: { title: String }, relations: { author: belongsTo("authors", "authorId") } },
    authors: {
      fields: { id: Number, name: String },
      relations: {
        books: hasMany("books", "authorId"),
        shelf: belongsTo(() => categories, "shelfId"),
      },
    },
  },
);
const author = (await db.authors.first({ include: ["books", "shelf"] }).read())!;
is<string>()(author.books[0]!.title);
is<string | number>()(author.books[0]!.id);
is<Category | null>()(author.shelf);
is<string | undefined>()((await db.books.find({ include: ["author"] }).read())[0]!.author?.name);
// @ts-expect-error There is no such resource.
void db.films;
