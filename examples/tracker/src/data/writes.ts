// The writes that need the server's answer, and so aren't made offline.
import { type WriteOptions, write } from "@headwater/core";
import { api } from "./api";
import { issueDetail, issueEntity } from "./issues";
import type { NewIssue } from "./model";

/** Its lists are fetched again, and its detail is filled with the answer. */
export const createIssue = (body: NewIssue) =>
  api.post(
    "/issues",
    { body },
    { confirm: (edit, issue) => edit(issueDetail(issue.id), () => issue) },
  );

/** Takes an issue out of its lists, and keeps its detail from asking for what is gone. */
const removalOf = (id: number): WriteOptions => ({
  optimistic: (edit) => edit.remove(issueEntity.byId(id)),
  removes: [issueDetail(id)],
});

export const deleteIssue = (id: number) =>
  api.delete("/issues/{id}", { path: { id } }, removalOf(id));

/** For an issue that someone else has deleted. */
export const forgetIssue = (id: number) => write(() => {}, removalOf(id));

/** The live changes may bring an item before the write's answer does. */
const including = <Item extends { id: unknown }>(list: Item[], item: Item) =>
  list.some(({ id }) => id === item.id) ? list : [...list, item];

export const addComment = (id: number, text: string) =>
  api.post(
    "/issues/{id}/comments",
    { path: { id }, body: { text } },
    {
      confirm: (edit, comment) =>
        edit(issueDetail(id), (old) => ({ ...old, comments: including(old.comments, comment) })),
    },
  );

export const addAttachment = (id: number, file: File, onProgress: (share: number) => void) =>
  api.post(
    "/issues/{id}/attachments",
    { path: { id }, body: { file }, contentType: "multipart/form-data" },
    {
      onUploadProgress: ({ loaded, total }) => onProgress(total ? loaded / total : 0),
      confirm: (edit, added) =>
        edit(issueDetail(id), (old) => ({
          ...old,
          attachments: including(old.attachments, added),
        })),
    },
  );
