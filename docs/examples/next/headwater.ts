import { createHeadwater } from "@headwater/react/next";
import { cookies } from "next/headers";
import { notFound, redirect } from "next/navigation";

export const { Preload, read, withScope } = createHeadwater({
  context: async () => ({ cookie: (await cookies()).toString() }),
  onStatus: { 401: () => redirect("/login"), 404: notFound },
});
