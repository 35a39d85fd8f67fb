export default defineNuxtConfig({
  compatibilityDate: "2025-07-15",
  telemetry: false,
  devtools: { enabled: false },
  css: ["@headwater/example-bookshelf/styles.css"],
  app: {
    head: {
      title: "Bookshelf",
      htmlAttrs: { lang: "en" },
      link: [{ rel: "icon", href: "data:," }],
    },
  },
});
