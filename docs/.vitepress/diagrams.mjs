import { renderMermaidSVG } from "beautiful-mermaid";

const COLORS = { bg: "var(--vp-c-bg)", fg: "var(--vp-c-text-1)", accent: "var(--vp-c-brand-1)" };

/** Draws `mermaid` blocks, which GitHub draws by itself, at build time: no script is shipped. */
export function diagrams(markdown) {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, at, ...rest) => {
    if (tokens[at].info.trim() !== "mermaid") return fence(tokens, at, ...rest);
    const svg = renderMermaidSVG(tokens[at].content, { ...COLORS, transparent: true, padding: 8 })
      // Its styles would reach the whole page, and fetch a font from a third party.
      .replace(/@import url\([^)]*\);|text \{ font-family[^}]*\}/g, "")
      .replace(/\bsvg \{/g, ".diagram svg {");
    // Vue drops a <style> from a template, so the drawing goes in as data.
    const html = markdown.utils.escapeHtml(JSON.stringify(svg));
    return `<figure class="diagram" v-html="${html}"></figure>`;
  };
}
