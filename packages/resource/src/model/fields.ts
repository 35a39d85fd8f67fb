/** What identifies a record. `7` and `"7"` are the same id. */
export type Id = string | number;

/** The constructors that can stand for a field's type. */
export type FieldType =
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | DateConstructor
  | ArrayConstructor
  | ObjectConstructor;

/** A field that may be missing or `null`. */
export interface Optional<Type extends FieldType = FieldType> {
  readonly optional: Type;
}

/** A resource's fields, by name. */
export type Fields = Readonly<Record<string, FieldType | Optional>>;

/** Declares a field that may be missing or `null`, and that `create` doesn't ask for. */
export const optional = <Type extends FieldType>(type: Type): Optional<Type> => ({
  optional: type,
});

type ValueOf<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends DateConstructor
        ? Date
        : Type extends ArrayConstructor
          ? unknown[]
          : Record<string, unknown>;

/** An intersection, as the one object type that an editor should show. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** The record that fields describe. */
export type RowOfFields<F> = {
  -readonly [Name in keyof F as F[Name] extends Optional ? never : Name]: ValueOf<F[Name]>;
} & {
  -readonly [Name in keyof F as F[Name] extends Optional ? Name : never]?: ValueOf<
    F[Name]["optional" & keyof F[Name]]
  > | null;
};

/** A value, or the text that a form would give for it. */
export type Loose<Value> = Value extends number | boolean | Date ? Value | string : Value;
