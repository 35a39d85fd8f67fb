import { onError } from "@headwater/core";
import { isHttpError } from "@headwater/http";
import { useEffect, useState } from "react";
import { reasonFor } from "../data/api";

/** Tells of every failure that no screen shows in its own way. */
export function Toasts() {
  const [texts, setTexts] = useState<string[]>([]);
  useEffect(
    () =>
      onError(({ error, provider, write }) => {
        const toast = (text: string) => setTexts((all) => [...new Set([...all, text])]);
        if (write?.meta === "outbox" || (write?.meta === "form" && isHttpError(error, 422))) return;
        if (write) toast(`Couldn’t ${write.name}. ${reasonFor(error)}`);
        else if (provider?.state.loaded && !isHttpError(error, 404))
          toast("Some of what you see may be out of date.");
      }),
    [],
  );
  const dismiss = (text: string) => setTexts((all) => all.filter((each) => each !== text));
  return (
    <div className="toasts" role="log" aria-label="Notifications">
      {texts.map((text) => (
        <p key={text} onAnimationEnd={() => dismiss(text)}>
          {text}
          <button className="link" onClick={() => dismiss(text)}>
            Dismiss
          </button>
        </p>
      ))}
    </div>
  );
}
