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
