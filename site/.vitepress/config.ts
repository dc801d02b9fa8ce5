// The site is the repository's own Markdown, so that each page also reads well on GitHub.
import { createRequire } from 'node:module'
import { slug } from 'github-slugger'
import { defineConfig } from 'vitepress'
import { hovers, markExamples } from './hovers.js'
import { repository, repositoryLinks } from './links.js'
import { otherMarkdown, routeOf, sidebar } from './pages.js'

const { resolve } = createRequire(import.meta.url)

export default defineConfig({
  title: '@unions',
  description: 'Tagged unions for TypeScript',
  lang: 'en-GB',
  base: process.env.SITE_BASE ?? '/',
  head: [['link', { rel: 'icon', href: 'data:,' }]],

  srcDir: '..',
  srcExclude: otherMarkdown,
  rewrites: routeOf,

  markdown: {
    // Headings get the ids that GitHub gives them, so that one link works in both places.
    anchor: { slugify: slug },
    // `{…}` at the end of a line is text here, as it is on GitHub.
    attrs: { disable: true },
    // In these, every colour has a contrast of at least 4.5:1.
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    codeTransformers: [hovers],
    config(markdown) {
      markdown.use(markExamples).use(repositoryLinks)
      // Vue drops a line break between two elements, such as a link and code, but keeps a space.
      markdown.renderer.rules.softbreak = () => ' '
    },
  },

  // The theme names its switch only once its script has run.
  transformHtml: (html) => html.replaceAll(' role="switch"', '$& aria-label="Dark theme"'),

  themeConfig: {
    nav: [
      { text: 'Guide', link: '/docs/guide' },
      { text: 'Reference', link: '/docs/reference/' },
    ],
    sidebar,
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        // Examples are indexed as plain text, or the index would hold every hover too.
        // The page on the types' internals is left out, as it would outrank the users' pages.
        _render: (page, env, markdown) =>
          env.relativePath === 'docs/types.md'
            ? ''
            : markdown.render(page.replace(/^```ts$/gm, '```text'), env),
        miniSearch: {
          // By default `_` is punctuation, but alone it names the fallback.
          options: { tokenize: (text) => text.match(/[\p{L}\p{N}]+|\b_\b/gu) ?? [] },
          searchOptions: {
            // A function's own page comes first, even if its name is a common word, such as `all`.
            boostDocument: (url, word) =>
              url.toLowerCase().endsWith(`/${word}.html#${word}`) ? 10 : 1,
          },
        },
      },
    },
    ...(repository && { socialLinks: [{ icon: 'github', link: repository }] }),
  },

  vite: {
    // The pages are outside this folder, and so cannot find the Vue that is installed in it.
    resolve: {
      alias: [
        {
          find: /^vue(\/server-renderer)?$/,
          replacement: resolve('vue/package.json').replace(/package\.json$/, '$1'),
        },
      ],
    },
    plugins: [
      {
        // Nor can Vite find VitePress's dependencies from there to bundle them. They work unbundled.
        name: 'skip-prebundling',
        enforce: 'post',
        config({ optimizeDeps }) {
          if (optimizeDeps) optimizeDeps.include = ['vue']
        },
      },
    ],
  },
})
