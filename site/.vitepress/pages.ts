// Which Markdown files are pages, and how the sidebar lists them.
import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { DefaultTheme } from 'vitepress'
import { packages } from '../reference/packages.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Globs for the Markdown that is not part of the manual. */
export const otherMarkdown = ['tests/**', '**/CHANGELOG.md']

/** Whether a path in the repository is a page. It agrees with `otherMarkdown`. */
export const isPage = (path: string): boolean =>
  path.endsWith('.md') && !/^tests\/|CHANGELOG\.md$/.test(path)

/** GitHub shows a folder's README, and a web server its index. */
export const routeOf = (path: string): string => path.replace(/README\.md$/, 'index.md')

const group = (text: string, pages: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(pages).map(([text, path]) => ({
    text,
    link: `/${path.replace('README.md', '')}`,
  })),
})

function referenceOf(name: string): DefaultTheme.SidebarItem {
  const folder = `docs/reference/${name}`
  const values = readdirSync(root + folder)
    .filter((file) => file !== 'types.md')
    .sort((a, b) => a.localeCompare(b, 'en'))
  return {
    collapsed: true,
    ...group(`@unions/${name}`, {
      // The bundler plugin's README is under Tools.
      ...(name !== 'unplugin' && { Overview: `packages/${name}/README.md` }),
      ...Object.fromEntries(values.map((file) => [basename(file, '.md'), `${folder}/${file}`])),
      Types: `${folder}/types.md`,
    }),
  }
}

export const sidebar: DefaultTheme.SidebarItem[] = [
  group('Start', {
    Introduction: 'README.md',
    Guide: 'docs/guide.md',
    Installing: 'docs/installing.md',
    Migrating: 'docs/migrating.md',
    Recipes: 'docs/recipes.md',
    'Handling failures': 'docs/failures.md',
    Examples: 'examples/README.md',
  }),
  group('In depth', {
    Rules: 'docs/rules.md',
    Patterns: 'docs/patterns.md',
    Limits: 'docs/limits.md',
    Performance: 'docs/performance.md',
    'Benchmark results': 'bench/README.md',
  }),
  { text: 'Reference', link: '/docs/reference/', items: packages.map(referenceOf) },
  group('Tools', {
    'Bundler plugin': 'packages/unplugin/README.md',
    'Lint rules': 'packages/eslint-plugin/README.md',
    'Migration command': 'packages/migrate/README.md',
  }),
  group('For contributors', {
    Contributing: 'CONTRIBUTING.md',
    'How the types work': 'docs/types.md',
  }),
]
