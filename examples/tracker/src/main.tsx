import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { RouterProvider } from "react-router/dom";
import { startData } from "./data/start";
import { createRouter } from "./router";
import "./styles/index.css";

void navigator.serviceWorker?.register("/service-worker.js").catch(reportError);

await startData();
createRoot(document.getElementById("root")!).render(
  <StrictMode>
    {/* A transition would leave the last issue on screen, to take the next key press. */}
    <RouterProvider router={createRouter()} useTransitions={false} />
  </StrictMode>,
);

// An example shows them in every build. A real app would load them only in development.
void import("@headwater/devtools").then(({ mountDevtools }) => mountDevtools());
