import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { Fetch, type HttpWriteOptions } from "@headwater/http";
import { print } from "graphql";
import { BookDocument, RenameDocument } from "./graphql-documents";

const settings = {
  url: "/graphql",
  // A GraphQL server reports most failures with the status 200.
  validateResponse({ data, errors }: { data?: unknown; errors?: { message: string }[] }) {
    if (errors?.length) throw new AggregateError(errors, errors[0]?.message);
    return data;
  },
};

function queryOf<Data, Variables>(id: string, document: TypedDocumentNode<Data, Variables>) {
  const all = new Fetch<Data>({ ...settings, id, readVerb: "post" });
  const query = print(document);
  return (variables: Variables) => all.query({ body: { query, variables } });
}

function mutationOf<Data, Variables>(document: TypedDocumentNode<Data, Variables>) {
  const endpoint = new Fetch(settings);
  const query = print(document);
  return (variables: Variables, options?: HttpWriteOptions<Data>) =>
    endpoint.create<Data>({ query, variables }, options);
}

export const book = queryOf("book", BookDocument); // useRead(book({ id: 7 }))
export const rename = mutationOf(RenameDocument); // rename({ id, title }, { cleans: [book({ id })] })
