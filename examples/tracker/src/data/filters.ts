import { LocalStorage } from "@headwater/browser-storage";
import type { Filters, User } from "./model";

// By user, since storage outlasts a logout, and what one has searched for isn't for the next to see.
const filtersByUser = new LocalStorage<Record<string, Filters | undefined>>({
  id: "tracker-filters",
});

export const filtersOf = ({ id }: User) => filtersByUser.query({ prop: `user-${id}` });

/** Changes some of a user's filters. `undefined` turns one off. */
export async function changeFilters(user: User, changes: Filters): Promise<void> {
  const filters = filtersOf(user);
  // A property can't be set in an entry that is damaged, so start that afresh.
  await filtersByUser.read().catch(() => filtersByUser.delete());
  await filters.update({ ...filters.readSync(), ...changes });
}
