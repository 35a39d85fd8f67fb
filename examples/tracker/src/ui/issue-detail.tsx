import { isHttpError } from "@headwater/http";
import { useData, useRead, useWrite } from "@headwater/react";
import { useLocation, useNavigate, useParams, useRevalidator, useRouteError } from "react-router";
import { reasonFor } from "../data/api";
import { issueDetail, issueEntity } from "../data/issues";
import { deleteIssue } from "../data/writes";
import { Attachments } from "./attachments";
import { Comments } from "./comments";
import { IssueFields } from "./issue-fields";

function Failure({ error, onRetry }: { error: Error; onRetry(): void }) {
  return (
    <p className="description hint">
      Couldn’t load the issue. {reasonFor(error)}{" "}
      <button className="link" onClick={onRetry}>
        Load again
      </button>
    </p>
  );
}

/** Shown in place of the issue when its loader has failed. */
export function IssueFailure() {
  return <Failure error={useRouteError() as Error} onRetry={useRevalidator().revalidate} />;
}

function DeleteButton({ id }: { id: number }) {
  const { search } = useLocation();
  const navigate = useNavigate();
  const [remove] = useWrite(deleteIssue, { name: `delete #${id}` });
  function confirmAndDelete() {
    if (!confirm(`Delete #${id} for everyone?`)) return;
    void remove(id);
    void navigate(`/${search}`, { replace: true });
  }
  return (
    <button className="delete" onClick={confirmAndDelete}>
      Delete issue
    </button>
  );
}

export function IssueDetail() {
  const id = Number(useParams().id);
  // The entity has the row's fields at once, and offline too. The detail brings the rest.
  const summary = useData(issueEntity.byId(id));
  // The arrow keys pass many issues, and only the one that they stop at is fetched.
  const { status, data, error, refresh } = useRead(issueDetail(id), { debounce: 100 });
  // A tab that was hidden or offline at the time learns of a delete from its reload.
  const isDeleted = status === "idle" || isHttpError(error, 404);
  if (isDeleted) return <p className="empty">#{id} has been deleted.</p>;
  return (
    <article key={id}>
      {summary && <IssueFields issue={summary} />}
      {status === "pending" && <p className="description hint">Loading the description</p>}
      {status === "error" && <Failure error={error} onRetry={refresh} />}
      {status === "success" && (
        <>
          <p className="description">{data.description || "No description."}</p>
          <Attachments issue={data} />
          <Comments issue={data} />
          <DeleteButton id={id} />
        </>
      )}
    </article>
  );
}
