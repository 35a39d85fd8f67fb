import { origin, type ReadArguments } from "@headwater/core";

const shelf = [
  { id: 1, title: "Emma" },
  { id: 2, title: "Persuasion" },
];

export const books = origin(async ({ query }: ReadArguments<{ text: string }>) =>
  shelf.filter(({ title }) => title.includes(query.text)),
);
