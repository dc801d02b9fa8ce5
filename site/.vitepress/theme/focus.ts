// VitePress scrolls to a heading, but leaves the focus at the top, so the next Tab would jump there.
import { nextTick } from 'vue'

/** Moves the focus to the heading that the address names, if it names one. */
export async function focusHeading(): Promise<void> {
  await nextTick()
  // As the search box closes, it sets a timer to give the focus to its button. This one is later.
  setTimeout(() => {
    const id = decodeURIComponent(location.hash.slice(1))
    document.getElementById(id)?.focus({ preventScroll: true })
  })
}

/** The router does not report a click on a result that is on the same page. */
export function focusSearchResult({ target }: MouseEvent): void {
  if (target instanceof Element && target.closest('.VPLocalSearchBox .result')) focusHeading()
}
