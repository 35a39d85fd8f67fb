import { Fetch } from "headwater/http";
import { useWrite } from "headwater/react";
import { useState } from "react";
import { api, bookById } from "./library";

// #region upload
const cover = new Fetch({ ...api, url: "/books/:id/cover" });

export function CoverPicker({ id }: { id: number }) {
  const [progress, setProgress] = useState(0);
  const [upload, { pending, error }] = useWrite((file: File) =>
    cover.query({ urlParams: { id } }).create(file, {
      onUploadProgress: ({ loaded, total }) => setProgress(total ? loaded / total : 0),
      cleans: [bookById(id)],
    }),
  );

  return (
    <>
      <input
        type="file"
        aria-label="Cover"
        onChange={({ target: { files } }) => files?.[0] && upload(files[0])}
      />
      {pending && <progress value={progress} />}
      {error && <p role="alert">Couldn't upload: {error.message}</p>}
    </>
  );
}
// #endregion

// #region form
export function startUpload(id: number, file: File, caption: string) {
  const form = new FormData();
  form.set("image", file);
  form.set("caption", caption);

  const controller = new AbortController();
  const done = cover.query({ urlParams: { id } }).create(form, { signal: controller.signal });
  return { done, cancel: () => controller.abort() };
}
// #endregion
