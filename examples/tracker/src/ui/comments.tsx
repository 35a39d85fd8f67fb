import { useWrite } from "@headwater/react";
import { useState } from "react";
import type { Issue } from "../data/model";
import { addComment } from "../data/writes";
import { Avatar } from "./marks";

export function Comments({ issue: { id, comments } }: { issue: Issue }) {
  const [draft, setDraft] = useState("");
  const [send, { pending }] = useWrite((text: string) => addComment(id, text), {
    name: "add the comment",
    // Until the server has it, the text stays where it can be sent again.
    onSuccess: () => setDraft(""),
  });
  return (
    <form
      className="comments"
      onSubmit={(event) => {
        event.preventDefault();
        if (!pending) void send(draft);
      }}
    >
      <h3>Comments</h3>
      <ul aria-label="Comments">
        {comments.map((comment) => (
          <li key={comment.id}>
            <span className="person">
              <Avatar name={comment.author.name} /> <b>{comment.author.name}</b>
            </span>
            <p>{comment.text}</p>
          </li>
        ))}
      </ul>
      <textarea
        aria-label="Your comment"
        required
        readOnly={pending}
        value={draft}
        onChange={({ target }) => setDraft(target.value)}
      />
      <button aria-disabled={pending}>Comment</button>
    </form>
  );
}
