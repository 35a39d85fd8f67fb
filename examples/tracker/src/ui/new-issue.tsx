import { useData, useWrite } from "@headwater/react";
import type { ReactNode } from "react";
import { Link, Navigate, useLocation } from "react-router";
import { api } from "../data/api";
import { PRIORITIES, type Priority } from "../data/model";
import { teams } from "../data/people";
import { createIssue } from "../data/writes";
import { NamedOptions, Options } from "./options";

interface FieldProps {
  name: string;
  label: string;
  /** What the server found wrong, by the name of the field. */
  faults: Record<string, string> | undefined;
  children(props: object): ReactNode;
}

function Field({ name, label, faults, children }: FieldProps) {
  const fault = faults?.[name];
  const faultId = fault && `${name}-fault`;
  return (
    <div className="field">
      <label htmlFor={name}>{label}</label>
      {children({ id: name, name, "aria-invalid": !!fault, "aria-describedby": faultId })}
      {fault && (
        <p id={faultId} role="alert" className="error">
          {fault}
        </p>
      )}
    </div>
  );
}

const issueIn = (form: FormData) => ({
  title: form.get("title") as string,
  description: form.get("description") as string,
  priority: form.get("priority") as Priority,
  teamId: Number(form.get("teamId")),
  assigneeId: Number(form.get("assigneeId")) || null,
});

export function NewIssue() {
  const { search } = useLocation();
  const allTeams = useData(teams);
  const [create, { data: created, pending, error }] = useWrite(createIssue, {
    name: "create the issue",
    meta: "form",
  });
  if (created) return <Navigate to={`/issues/${created.id}${search}`} replace />;

  const faults = api.isError(error, "post", "/issues", 422) ? error.data.fields : undefined;
  return (
    <form
      className="new-issue"
      onSubmit={(event) => {
        event.preventDefault();
        if (!pending) void create(issueIn(new FormData(event.currentTarget)));
      }}
    >
      <h2>New issue</h2>
      <Field name="title" label="Title" faults={faults}>
        {(props) => <input {...props} type="text" autoFocus />}
      </Field>
      <Field name="description" label="Description" faults={faults}>
        {(props) => <textarea {...props} rows={4} />}
      </Field>
      <Field name="priority" label="Priority" faults={faults}>
        {(props) => (
          <select {...props} defaultValue="medium">
            <Options labels={PRIORITIES} />
          </select>
        )}
      </Field>
      <Field name="teamId" label="Team" faults={faults}>
        {(props) => (
          <select {...props}>
            <option value="">Choose a team</option>
            <NamedOptions of={allTeams} />
          </select>
        )}
      </Field>
      <Field name="assigneeId" label="Assignee" faults={faults}>
        {(props) => (
          <select {...props}>
            <option value="">Unassigned</option>
            {allTeams?.map(({ id, name, members }) => (
              <optgroup key={id} label={name}>
                <NamedOptions of={members} />
              </optgroup>
            ))}
          </select>
        )}
      </Field>
      <div className="actions">
        <button className="primary" aria-disabled={pending}>
          Create
        </button>
        <Link className="button" to={`/${search}`}>
          Cancel
        </Link>
      </div>
    </form>
  );
}
