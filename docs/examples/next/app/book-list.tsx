"use client";

import { useRead } from "@headwater/react";
import { books } from "../providers";

export function BookList() {
  const { data } = useRead(books);
  return data?.map(({ id, title }) => <p key={id}>{title}</p>);
}
