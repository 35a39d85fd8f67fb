import { useEffect } from "react";

/** Moves the focus to the element whose `aria-keyshortcuts` names the key that was pressed. */
export function useShortcuts(): void {
  useEffect(() => {
    function follow(event: KeyboardEvent) {
      const isTyping = (event.target as Element).matches(
        "textarea, select, [type=search], [type=text]",
      );
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (isTyping && event.key !== "Escape") return;
      const target = document.querySelector<HTMLElement>(
        `[aria-keyshortcuts="${CSS.escape(event.key)}"]`,
      );
      if (!target) return;
      event.preventDefault();
      target.focus();
    }
    document.addEventListener("keydown", follow);
    return () => document.removeEventListener("keydown", follow);
  }, []);
}
