import { initTRPC, TRPCError } from "@trpc/server";
import { z } from "zod";

const { router, procedure } = initTRPC.create();

/** A small tRPC back end, with data of its own. */
export function createRouter() {
  const books = [{ id: 7, title: "Emma" }];
  function find(id: number) {
    const book = books.find((each) => each.id === id);
    if (!book) throw new TRPCError({ code: "NOT_FOUND", message: "No such book" });
    return book;
  }
  return router({
    book: {
      list: procedure.query(() => books),
      byId: procedure.input(z.number()).query(({ input }) => find(input)),
      rename: procedure
        .input(z.object({ id: z.number(), title: z.string() }))
        .mutation(({ input }) => Object.assign(find(input.id), input)),
    },
  });
}

export type AppRouter = ReturnType<typeof createRouter>;
