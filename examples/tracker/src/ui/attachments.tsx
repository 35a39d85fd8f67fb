import { useWrite } from "@headwater/react";
import { type ChangeEvent, useState } from "react";
import type { Issue } from "../data/model";
import { addAttachment } from "../data/writes";

export function Attachments({ issue: { id, attachments } }: { issue: Issue }) {
  const [progress, setProgress] = useState(0);
  const [upload, { pending, input }] = useWrite(
    (file: File) => addAttachment(id, file, setProgress),
    { name: "attach the file" },
  );
  function choose({ target }: ChangeEvent<HTMLInputElement>) {
    const file = target.files?.[0];
    setProgress(0);
    if (file) void upload(file);
    // Otherwise the same file couldn't be chosen again after a failure.
    target.value = "";
  }
  return (
    <div className="attachments">
      <h3>Attachments</h3>
      <ul aria-label="Attachments">
        {attachments.map((file) => (
          <li key={file.id}>
            <a href={`/api/attachments/${file.id}`}>{file.name}</a>{" "}
            <span className="hint">{Math.ceil(file.size / 1000).toLocaleString("en")} kB</span>
          </li>
        ))}
      </ul>
      {pending ? (
        <label className="hint">
          Uploading {input?.name} <progress value={progress} />
        </label>
      ) : (
        <label className="button">
          Attach a file <input type="file" onChange={choose} />
        </label>
      )}
    </div>
  );
}
