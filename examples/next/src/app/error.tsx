"use client";

import { useResetErrors } from "@headwater/react";
import { useRouter } from "next/navigation";
import { startTransition } from "react";

export default function Failure({ reset }: { reset: () => void }) {
  const resetErrors = useResetErrors();
  const router = useRouter();
  const tryAgain = () =>
    startTransition(() => {
      resetErrors();
      router.refresh();
      reset();
    });
  return (
    <section role="alert">
      This couldn't be loaded. <button onClick={tryAgain}>Try again</button>
    </section>
  );
}
