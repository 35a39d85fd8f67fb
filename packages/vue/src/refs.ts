import { computed, type ComputedRef } from "vue";

/** A read-only ref for each field. */
export type Refs<Fields> = { readonly [Field in keyof Fields]: ComputedRef<Fields[Field]> };

/** A ref for each of these fields, which triggers only when its own field changes. */
export const refsOf = (state: { readonly value: object }, fields: readonly string[]): object =>
  Object.fromEntries(
    fields.map((field) => [field, computed(() => state.value[field as keyof object])]),
  );
