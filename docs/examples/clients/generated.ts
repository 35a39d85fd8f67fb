// Its test generates ./client from the tracker's document, and compiles this file beside it.
// #region recipe
import { fromQueryOptions, write } from "@headwater/core";
import { editIssue } from "./client";
import { getIssueOptions, listIssuesOptions } from "./client/@tanstack/react-query.gen";

export const issues = fromQueryOptions(listIssuesOptions, { id: "issues" });
export const issue = fromQueryOptions((id: number) => getIssueOptions({ path: { id } }), {
  id: "issue",
});

export const rename = (id: number, title: string) =>
  write(({ signal }) => editIssue({ path: { id }, body: { title }, signal, throwOnError: true }), {
    cleans: [issues, issue.query(id)],
  });
// #endregion
