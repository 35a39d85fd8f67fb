import { origin, paginate, select } from "@headwater/core";
import {
  type MaybeProvider,
  type PagesFor,
  type ReadState,
  useData,
  useDataLoadedError,
  useDataLoadingError,
  useError,
  useLoading,
  usePages,
  usePolling,
  useRead,
  useReads,
  useScoped,
  useSuspenseData,
  useWrite,
  withData,
  type WriteHandle,
  withDataLoadedErrorComponents,
  withDataLoadingError,
  withDataLoadingErrorComponents,
  withPolling,
} from "@headwater/react";
import { streamData } from "@headwater/react/server";
import { Component, memo, type ReactNode } from "react";
import { renderToPipeableStream, renderToReadableStream } from "react-dom/server";

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...proof: Equal<Actual, Expected> extends true ? [] : [never]): void;
};

interface Book {
  id: number;
  title: string;
}
const books = origin(async (): Promise<Book[]> => []);
const count = select(async ({ get }) => (await get(books)).length);
const feed = paginate(books, { next: () => undefined });
declare const on: boolean;

export function useTypes(): void {
  // @ts-expect-error The check itself can fail.
  typeOf(useData(books)).is<Book[]>();
  typeOf(useData(books)).is<Book[] | undefined>();
  typeOf(useData(count)).is<number | undefined>();
  typeOf(useData(on ? books : null)).is<Book[] | undefined | null>();
  typeOf(useData(on && books)).is<Book[] | undefined | false>();
  typeOf(useData(null)).is<null>();
  typeOf(useData(books, (a, b) => a?.length === b?.length)).is<Book[] | undefined>();
  typeOf(useData(books, { keepPrevious: true })).is<Book[] | undefined>();
  typeOf(useData(books, { select: (list) => list.length, equals: (a, b) => a === b })).is<
    number | undefined
  >();
  typeOf(useData(books, { equals: (a, b) => a?.length === b?.length })).is<Book[] | undefined>();
  typeOf(useLoading(books)).is<boolean>();
  typeOf(useLoading(on ? books : undefined)).is<boolean | undefined>();
  typeOf(useError(books)).is<Error | null>();
  typeOf(useDataLoadingError(books)).is<[Book[] | undefined, boolean, Error | null]>();
  typeOf(useDataLoadedError(undefined)).is<[undefined, undefined, undefined]>();
  typeOf(useRead(books, { select: (list) => list[0]!.title }).data).is<string | undefined>();
  typeOf(useReads([books, count, null])[1].data).is<number | undefined>();
  typeOf(useReads([1, 2].map((id) => books.query({ id })))[0]!.data).is<Book[] | undefined>();
  typeOf(useSuspenseData(books)).is<Book[]>();
  typeOf(useSuspenseData([books, count])).is<[Book[], number]>();
  typeOf(usePages(feed).data).is<Book[][] | undefined>();
  typeOf(usePages(feed, { select: (pages) => pages.flat() }).data).is<Book[] | undefined>();
  typeOf(useScoped(books)).is<typeof books>();
  usePolling(books, { except: [count] });

  // `loaded` narrows the data.
  const { data: list, loaded } = useRead(on ? books : null);
  if (loaded) typeOf(list).is<Book[]>();
  else typeOf(list).is<Book[] | undefined | null>();
  const [shelf, isLoaded] = useDataLoadedError(on && books);
  if (isLoaded) typeOf(shelf).is<Book[]>();
  const pages = usePages(feed, { select: (all) => all.length });
  if (pages.loaded) typeOf(pages.data).is<number>();
  const [state] = useReads([count]);
  if (state.loaded) typeOf(state.data).is<number>();
  const first = useRead(
    origin((): Book | undefined => undefined),
    { select: (book) => book!.id },
  );
  if (first.loaded) typeOf(first.data).is<number | undefined>();

  // @ts-expect-error A misspelt field.
  useData(books, { select: (list) => list[0]!.titel });
  // @ts-expect-error A misspelt option.
  useRead(books, { keepPrevius: true });
  // @ts-expect-error The type wanted doesn't make it so.
  const wrong: string | undefined = useData(books);
  void wrong;
  // @ts-expect-error Not a provider.
  useData("books");
  // @ts-expect-error It takes no falsy provider.
  useSuspenseData(on ? books : null);
  // @ts-expect-error Not a feed.
  usePages(books);

  const [add, { data }] = useWrite(
    async (book: Book, { signal }) => (signal.aborted ? 0 : book.id),
    {
      optimistic: (edit, book) => edit(books, (list) => [...list, book]),
      queue: (book) => book.title,
    },
  );
  typeOf(data).is<number | undefined>();
  typeOf(add({ id: 1, title: "Emma" })).is<Promise<number>>();
  // @ts-expect-error The wrong input.
  void add("Emma");
  void useWrite(() => 1)[0]();
}

export function useEverydayTypes(): void {
  const { status, data, error, refresh } = useRead(on ? books : null, {
    placeholder: on ? [] : books,
    poll: (state) => (state.status === "success" && state.data?.length ? false : 1000),
  });
  typeOf(status).is<"pending" | "success" | "error" | "idle">();
  if (status === "success") typeOf([data, error] as const).is<readonly [Book[], Error | null]>();
  if (status === "error") typeOf(error).is<Error>();
  if (status === "pending") typeOf(data?.length).is<number | undefined>();
  void (<button onClick={refresh} />);
  typeOf(useRead(null).status).is<"idle">();

  const [counted] = useReads([count]);
  if (counted.status === "success") typeOf(counted.data).is<number>();

  const rows = paginate(books, {
    next: () => undefined,
    items: (page) => page,
    key: (row) => row.id,
  });
  typeOf(useData(rows.query({ open: true }).items)).is<Book[] | undefined>();
  const pages = usePages(on && rows, { select: (all) => all.length, placeholder: [[]] });
  typeOf(pages.items).is<Book[]>();
  if (pages.status === "success") typeOf(pages.data).is<number>();

  // The released types still take what the hooks give, and need nothing new.
  useRead(books) satisfies ReadState<typeof books>;
  usePages(feed) satisfies PagesFor<typeof feed>;
  useWrite(() => 1) satisfies WriteHandle<void, number>;
  ({ data: [], loaded: true, loading: false, error: null }) satisfies ReadState<typeof books>;

  // @ts-expect-error A spread leaves the status out.
  void { ...useRead(books) }.status;
  // @ts-expect-error The placeholder is of another type.
  useRead(books, { placeholder: count });
  // @ts-expect-error The placeholder is the data before `select`.
  useRead(books, { select: (list) => list.length, placeholder: 0 });
  // @ts-expect-error An interval is a number.
  useRead(books, { poll: true });
  // @ts-expect-error Only `useRead` and `usePages` poll.
  useData(books, { poll: 1000 });
  // @ts-expect-error This feed was given no `items`.
  void feed.items;
  // @ts-expect-error A row has no such field.
  paginate(books, { next: () => undefined, items: (page) => page, key: (row) => row.isbn });

  const [, { input }] = useWrite(async (title: string): Promise<Book> => ({ id: 1, title }), {
    confirm: (edit, book, title) => edit(books, (list) => [...list, { ...book, title }]),
    removes: (title) => [books.query({ title })],
    waitForReload: true,
    meta: { quiet: true },
    onSuccess: (...args) => typeOf(args).is<[Book, string]>(),
    onError: (...args) => typeOf(args).is<[Error, string]>(),
    onSettled: (...args) => typeOf(args).is<[Book | undefined, Error | null, string]>(),
  });
  typeOf(input).is<string | undefined>();
}

const List = Object.assign((_: { data?: Book[]; title: string }): ReactNode => null, {
  route: "/",
});
const Renamed = memo((_: { list: Book[] | undefined; loading: boolean }): ReactNode => null);
const Sure = (_: { data: Book[] }): ReactNode => null;
const Failed = (_: { error: Error; help: string }): ReactNode => null;
class Legacy extends Component<{ data: Book[] | undefined; size: number }> {
  static defaultProps = { size: 1 };
}

const WithList = withData(books)(List);
const ById = withData(({ id }: { id: number }) => books.query({ id }))(List);
const WithRenamed = withDataLoadingError(books, ["list"])(Renamed);
const WithLegacy = withData(books)(Legacy);
const Stacked = withPolling(books, 100)(WithList);
const Branching = withDataLoadedErrorComponents(books)(Sure, undefined, Failed);
const Alone = withDataLoadingErrorComponents(books)(List);
typeOf(WithList.route).is<string>();

// @ts-expect-error It can't take `undefined`, which it would be given at first.
withData(books)(Sure);
// @ts-expect-error Nor here, before the read starts.
withDataLoadingErrorComponents(books)(Sure);
// @ts-expect-error The data is of another type.
withData(count)(List);

export const elements = [
  <WithList title="t" />,
  <ById title="t" id={1} />,
  <WithRenamed />,
  <WithLegacy />,
  <Stacked title="t" />,
  <Branching help="h" />,
  <Alone title="t" />,
  // @ts-expect-error An own prop is missing.
  <WithList />,
  // @ts-expect-error An injected prop can't be given.
  <WithList title="t" data={[]} />,
  // @ts-expect-error The getter's prop is missing.
  <ById title="t" />,
  // @ts-expect-error The error component's own prop is missing.
  <Branching />,
];

declare const scope: Parameters<typeof streamData>[0];
renderToPipeableStream(null).pipe(streamData(scope)).pipe(process.stdout);
new Response((await renderToReadableStream(null)).pipeThrough(streamData(scope)));

// A wrapper that was written for the released types still compiles.
export const useOwn = <P extends MaybeProvider>(provider: P): ReadState<P> => useRead(provider);
