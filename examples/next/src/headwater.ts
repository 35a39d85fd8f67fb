import { createHeadwater } from "@headwater/react/next";
import { notFound, redirect } from "next/navigation";
import { fetchApi } from "./fetch-api";

export const { Preload, read, withScope } = createHeadwater({
  context: () => ({ fetch: fetchApi }),
  onStatus: { 401: () => redirect("/login"), 404: notFound },
});
