// The pages link to files by their paths in the repository. This makes those links work on the site.
import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import type { MarkdownRenderer } from 'vitepress'
import { isPage, root, routeOf } from './pages.js'

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env

/** The repository's address, which is known only to a build on GitHub. */
export const repository = GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`

/** Where a link on `page` leads on the site: a page or a file on GitHub. Or else, the file's path. */
function siteLink(href: string, page: string): string | { file: string } {
  const [, path, hash] = href.match(/^(?!\w+:)([^#]+)(.*)$/) ?? []
  if (!path) return href
  const target = posix.join(posix.dirname(page), path)
  if (!existsSync(root + target)) throw new Error(`Dead link in ${page}: ${href}`)
  if (isPage(target)) return routeOf(path) + hash
  return repository ? `${repository}/blob/HEAD/${target}${hash}` : { file: target }
}

export function repositoryLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
    const inline = tokens.flatMap(({ children }) => children ?? [])
    for (const [index, open] of inline.entries()) {
      if (open.type !== 'link_open') continue
      const link = siteLink(open.attrGet('href') ?? '', env.relativePath)
      if (typeof link === 'string') {
        open.attrSet('href', link)
        continue
      }
      // With nowhere to lead, the link becomes text that says where the file is.
      const label = inline[index + 1] ?? open
      const close = inline.slice(index).find(({ type }) => type === 'link_close') ?? open
      open.type = 'text'
      close.type = 'html_inline'
      if (label.content === posix.basename(link.file)) label.content = link.file
      else close.content = ` (<code>${link.file}</code>)`
    }
  })
}
