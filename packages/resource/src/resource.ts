import type { Provider, ProviderOptions } from "@headwater/core";
import type { Adapter } from "./adapters/adapter";
import type { Fields, Flat, Id, Loose, RowOfFields } from "./model/fields";
import type { Relation, Relations } from "./model/relations";
import type { Schema } from "./model/schema";
import type { FindQuery } from "./query/find-query";
import type { ResourceWriteOptions } from "./writes/send-change";

/** The options of every provider that make sense for all of a resource's lists and records. */
export type ResourceOptions = Omit<ProviderOptions, "parse" | "initialState">;

/** What declares a resource. It needs `fields` or `schema`. */
export interface ResourceDefinition extends ResourceOptions {
  fields?: Fields;
  schema?: Schema;
  relations?: Relations;
  adapter?: Adapter;
}

/** The type of a resource's records. */
export type RecordOf<R> = R extends { readonly "~record": infer Row } ? Row : never;

type Related<Link> =
  Link extends Relation<infer Many, () => infer Target, string>
    ? Many extends true
      ? RecordOf<Target>[]
      : RecordOf<Target> | null
    : never;

type Joined<Row, Links, Name extends keyof Links> = [Name] extends [never]
  ? Row
  : Flat<Row & { [Each in Name]: Related<Links[Each]> }>;

type Values<Input> = { [Name in keyof Input as Exclude<Name, "id">]: Loose<Input[Name]> };

interface Include<Name> {
  /** Relations to add to each record. */
  include?: readonly Name[];
}

/** Typed records. It is itself the provider of all of them, and the root of its lists. */
export interface Resource<Row, Links = unknown, Input = Row> extends Provider<
  Row[],
  FindQuery<Row>,
  { adapter: Adapter }
> {
  /** Only a type: no such property exists. */
  readonly "~record": Row;
  /** The provider of the records that meet a query. */
  find<Name extends keyof Links = never>(
    query?: FindQuery<Row> & Include<Name>,
  ): Provider<Joined<Row, Links, Name>[], FindQuery<Row>>;
  /** The provider of the first of them, or `null`. */
  first<Name extends keyof Links = never>(
    query?: Omit<FindQuery<Row>, "limit"> & Include<Name>,
  ): Provider<Joined<Row, Links, Name> | null, FindQuery<Row>>;
  /** The provider of one record, or of `null` if there is none. */
  byId<Name extends keyof Links = never>(
    id: Id,
    options?: Include<Name>,
  ): Provider<Joined<Row, Links, Name> | null>;
  /** Adds a record, and resolves with it as the server has it. */
  create(
    record: Flat<Values<Input> & { id?: Id }> | FormData,
    options?: ResourceWriteOptions<Row>,
  ): Promise<Row>;
  /** Changes the given fields, and resolves with the record as the server has it. */
  update(
    changes: Flat<Partial<Values<Input>> & { id: Id }> | FormData,
    options?: ResourceWriteOptions<Row>,
  ): Promise<Row>;
  /** Deletes a record, and resolves with the server's answer. */
  delete(id: Id, options?: ResourceWriteOptions): Promise<unknown>;
}

/** A definition's relations. */
export type LinksOf<D> = D extends { relations: infer Links } ? Links : unknown;

type ForeignKey<Links> = {
  [Name in keyof Links]: Links[Name] extends { many: false; foreignKey: infer Key } ? Key : never;
}[keyof Links] &
  string;

/** Adds the id and the foreign keys, where they aren't declared. */
type Linked<Row, D> = Flat<
  Row & { [Name in Exclude<"id", keyof Row>]: Id } & {
    [Name in Exclude<ForeignKey<LinksOf<D>>, keyof Row>]?: Id | null;
  }
>;

type Declared<D, Side extends "input" | "output"> = D extends { schema: infer S extends Schema }
  ? NonNullable<S["~standard"]["types"]>[Side]
  : D extends { fields: infer F }
    ? RowOfFields<F>
    : never;

/** The resource that a definition declares. */
export type ResourceOf<D, Links = LinksOf<D>> = Resource<
  Linked<Declared<D, "output">, D>,
  Links,
  Linked<Declared<D, "input">, D>
>;
