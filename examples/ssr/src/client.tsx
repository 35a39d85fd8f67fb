import { providers } from "@headwater/core";
import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { HomePage } from "./app/home-page";

// The token stays in a cookie that scripts can't read; the server adds it to requests under /api.
providers.getByTag("fetch").config({ baseUrl: "/api" });

hydrateRoot(
  document,
  <StrictMode>
    <HomePage />
  </StrictMode>,
);
