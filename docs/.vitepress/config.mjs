import { slugify } from "../../scripts/markdown.mjs";
import { diagrams } from "./diagrams.mjs";
import { withSiteLinks } from "./repository-pages.mjs";
import { sidebar } from "./sidebar.mjs";
import { tableLabels } from "./table-labels.mjs";

export default {
  title: "Headwater",
  description: "Cached async data that follows its sources.",
  base: process.env.DOCS_BASE ?? "/",
  head: [["link", { rel: "icon", href: "data:," }]],
  srcExclude: ["examples/**"],
  cacheDir: "node_modules/.cache/vitepress",
  // The tutorial names the reader's own servers.
  ignoreDeadLinks: "localhostLinks",
  vite: { build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false } },

  markdown: {
    // GitHub's anchors, so that one link serves both.
    anchor: { slugify },
    // Braces are text here, as on GitHub.
    attrs: { disable: true },
    config(markdown) {
      markdown.use(diagrams).use(tableLabels);
      markdown.core.ruler.before("normalize", "site-links", (state) => {
        const page = state.env.relativePath;
        if (/^(guides\/)?[^/]+$/.test(page ?? ""))
          state.src = withSiteLinks(state.src, `docs/${page}`);
      });
      const { code_inline: code } = markdown.renderer.rules;
      markdown.renderer.rules.code_inline = (...args) =>
        code(...args).replace("<code", "<code v-pre");
    },
  },

  themeConfig: {
    nav: [
      { text: "Tutorial", link: "/tutorial" },
      { text: "Guides", link: "/guides/fetching-data", activeMatch: "^/guides/" },
      { text: "Reference", link: "/caching" },
      { text: "API", link: "/reference/", activeMatch: "^/reference/" },
    ],
    sidebar,
    outline: [2, 3],
    search: {
      provider: "local",
      options: {
        miniSearch: {
          // A guide comes before the reference, and that before a signature or a table for migrants.
          searchOptions: {
            boostDocument: (id) =>
              id.includes("/guides/") ? 4 : /\/(reference\/|migrating-|formats)/.test(id) ? 0.2 : 1,
          },
        },
        _render(text, env, markdown) {
          if (env.relativePath.startsWith("repository/")) return "";
          // In the reference, an export is one result, and not one for each "Parameters".
          const isReference = env.relativePath.startsWith("reference/");
          return markdown.render(isReference ? text.replace(/^(#{4,} |\|).*/gm, "") : text, env);
        },
      },
    },
  },
};
