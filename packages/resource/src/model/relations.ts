/** A link to the records of another resource. `Target` is a function that gives it, or its name. */
export interface Relation<Many extends boolean = boolean, Target = unknown, Key = string> {
  readonly many: Many;
  readonly target: Target;
  readonly foreignKey: Key;
}

/** A resource's relations, by the name under which `include` adds each. */
export type Relations = Readonly<Record<string, Relation>>;

// With a call signature here, TypeScript would ask for the target's type at once, and two resources
// that refer to each other would both be `any`.
type Target = CallableFunction | string;

/**
 * One record of `target`, whose id this record holds in `foreignKey`. That needn't be in `fields`.
 * Within `createResources`, the target may be a name.
 *
 * @example
 * relations: { category: belongsTo(() => categories, "categoryId") }
 */
export const belongsTo = <T extends Target, Key extends string>(
  target: T,
  foreignKey: Key,
): Relation<false, T, Key> => ({ many: false, target, foreignKey });

/** The records of `target` that hold this record's id in their field `foreignKey`. */
export const hasMany = <T extends Target, Key extends string>(
  target: T,
  foreignKey: Key,
): Relation<true, T, Key> => ({ many: true, target, foreignKey });
