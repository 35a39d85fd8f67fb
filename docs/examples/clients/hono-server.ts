import { Hono } from "hono";

/** A small Hono back end. */
export const app = new Hono().get("/books/:id", (context) =>
  context.req.param("id") === "7"
    ? context.json({ id: 7, title: "Emma" }, 200)
    : context.json({ message: "No such book" }, 404),
);

export type App = typeof app;
