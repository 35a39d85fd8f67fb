// Documents with the types that GraphQL Code Generator would give them.
import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { parse } from "graphql";

export const BookDocument: TypedDocumentNode<{ book: { title: string } }, { id: number }> = parse(
  "query Book($id: Int!) { book(id: $id) { title } }",
);

export const RenameDocument: TypedDocumentNode<
  { rename: { title: string } },
  { id: number; title: string }
> = parse(
  "mutation Rename($id: Int!, $title: String!) { rename(id: $id, title: $title) { title } }",
);
