import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startData } from "./data/start";
import { App } from "./ui/app";
import "./styles/index.css";

void navigator.serviceWorker?.register("/service-worker.js").catch(reportError);

await startData();
createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// An example shows them in every build. A real app would load them only in development.
void import("@headwater/devtools").then(({ mountDevtools }) => mountDevtools());
