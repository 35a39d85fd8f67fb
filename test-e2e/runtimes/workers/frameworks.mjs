// A Worker on the helpers of SvelteKit and Nuxt. A few lines stand in for each framework.
import { select } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { createHandle, preload } from "@headwater/svelte/kit";
import { useData } from "@headwater/vue";
import { installHeadwater } from "@headwater/vue/nuxt";
import { createSSRApp, h } from "vue";
import { renderToString } from "vue/server-renderer";

/* global API */
const me = new Fetch({
  id: "me",
  url: `${API}/me`,
  headers: ({ context }) => ({ authorization: context.user }),
});
const greeting = select(async ({ get }) => `Hello, ${(await get(me)).user}`, { id: "greeting" });

const contextOf = ({ url }) => ({ user: url.searchParams.get("user") });
const handle = createHandle({ context: contextOf });

function sveltekit(request, url) {
  const event = { url, request, locals: {}, fetch: (...args) => fetch(...args) };
  async function resolve(_event, { transformPageChunk }) {
    await preload({ url }, greeting);
    return new Response(transformPageChunk({ html: "<html><head></head></html>", done: true }));
  }
  return handle({ event, resolve });
}

async function nuxt(_request, url) {
  const hooks = {};
  const vueApp = createSSRApp({
    setup() {
      const text = useData(greeting);
      return () => h("p", text.value);
    },
  });
  const nuxtApp = {
    vueApp,
    ssrContext: { event: {} },
    payload: { data: {} },
    hook: (name, callback) => (hooks[name] = callback),
  };
  installHeadwater(nuxtApp, { context: () => contextOf({ url }) });
  const html = await renderToString(vueApp);
  hooks["app:rendered"]();
  return new Response(html + JSON.stringify(nuxtApp.payload));
}

export default {
  fetch(request) {
    const url = new URL(request.url);
    return { "/sveltekit": sveltekit, "/nuxt": nuxt }[url.pathname](request, url);
  },
};
