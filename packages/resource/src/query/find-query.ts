import type { Id, Loose } from "../model/fields";

/** The tests of one field. All must hold. One that is `undefined` is left out. */
export interface Conditions<Value> {
  /** `null` finds the records that have no value. */
  equal?: Value | null;
  in?: readonly (Value | null)[];
  /** Contains this text, in any letter case. No character is special. */
  like?: string;
  gt?: Value;
  gte?: Value;
  lt?: Value;
  lte?: Value;
}

type Scalar = string | number | boolean | Date;
type Operand<Value> = unknown extends Value ? Scalar : Loose<Extract<Value, Scalar>>;
type Comparable<Row> = {
  [Name in keyof Row & string]-?: [Operand<Row[Name]>] extends [never] ? never : Name;
}[keyof Row & string];
type Test<Value> = Value | null | Conditions<Value>;

/** For each field, its conditions, or a bare value for `equal`. */
export type Where<Row> = {
  [Name in Comparable<Row>]?: Test<Name extends "id" ? Id : Operand<Row[Name]>>;
};

type SortKey<Row> = Comparable<Row> | `-${Comparable<Row>}`;

/** Which records to find. */
export interface FindQuery<Row> {
  where?: Where<Row>;
  /** A field, or several. A leading `-` reverses one. */
  sort?: SortKey<Row> | readonly SortKey<Row>[];
  limit?: number;
  offset?: number;
}

/** A query as an adapter gets it: checked, with no bare value, and with dates as ISO text. */
export interface AdapterQuery {
  where?: Record<string, Conditions<string | number | boolean>>;
  /** Field names, each with a leading `-` if it is descending. */
  sort?: string[];
  limit?: number;
  offset?: number;
}

/** The field of one of `sort`'s keys, and whether it is descending. */
export const sortKeyOf = (key: string): [field: string, descending: boolean] =>
  key.startsWith("-") ? [key.slice(1), true] : [key, false];
