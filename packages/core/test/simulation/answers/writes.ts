// The three kinds of write. Each gives its options, or nothing if it can't be made now.
import { app } from "./app";

const isDeleted = (world, id) => world.standing("delete", id).length > 0;

export const WRITES = {
  /** Adds its name to a record, through the entity. */
  vote(world, write, n) {
    const { issues, details } = app();
    const { id, name } = write;
    const record = issues.byId(id);
    if (isDeleted(world, id) || !world.scope.get(record).state.data) return;
    const vote = (edit) => edit(record, (row) => ({ ...row, votes: [...row.votes, name] }));
    // A whole record may be stored only if the answers come in order.
    const { queued } = world.options;
    const confirms = [
      undefined,
      vote,
      queued ? (edit, answer) => edit(record, () => answer) : vote,
      queued && id < 3 ? (edit, answer) => edit(details.query({ id }), () => answer) : vote,
    ];
    const confirm = confirms[n % 4];
    const isAlone = queued || world.standing("vote", id).every((it) => it.status !== "pending");
    write.isFree = !!confirm && isAlone && (n % 4 < 3 || confirm === vote);
    return { optimistic: vote, confirm, queue: queued ? `record ${id}` : undefined };
  },

  /** Adds its name to every list, with `edit.each`. */
  note(_world, write, n) {
    const note = (edit) =>
      edit.each(app().lists, (list, { kind }) => ({
        ...list,
        notes: [...list.notes, `${write.name} ${kind}`],
      }));
    write.id = undefined;
    write.isFree = n % 3 > 0;
    return { optimistic: note, confirm: write.isFree ? note : undefined };
  },

  delete(world, write, n) {
    const { issues, details } = app();
    if (isDeleted(world, write.id)) return;
    const remove = (edit) => edit.remove(issues.byId(write.id));
    write.cleansDetails = n % 3 === 0;
    write.isFree = n % 2 === 1 && !write.cleansDetails;
    return {
      optimistic: remove,
      confirm: n % 2 ? remove : undefined,
      removes: [details.query({ id: write.id })],
      cleans: write.cleansDetails ? [details] : [],
    };
  },
};
