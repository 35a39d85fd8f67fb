import { createScope, serialize } from "@headwater/core";
import { prefetchReads, provideScope } from "@headwater/vue";
import { type Component, createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";

export async function renderPage(App: Component, token: string) {
  // #region server
  // For each request
  const scope = createScope({ context: { token } });
  const app = createSSRApp(App);
  provideScope(scope, app);
  const getSnapshot = prefetchReads(app);
  const html = await renderToString(app).finally(scope.dispose);
  const script = `<script id="data" type="application/json">${serialize(getSnapshot())}</script>`;
  // #endregion
  return html + script;
}
