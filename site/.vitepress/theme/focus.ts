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

/** However the search box closes, the focus goes back to where it was. A result then moves it on. */
export function returnFocusAfterSearch({ target, relatedTarget: before }: FocusEvent): void {
  const box = target instanceof Element && target.closest('.VPLocalSearchBox')
  if (!box || !(before instanceof HTMLElement) || box.contains(before)) return
  const observer = new MutationObserver(() => {
    if (box.isConnected) return
    observer.disconnect()
    // A name in an example can take the focus only from the arrow keys.
    const stop = before.closest<HTMLElement>('pre.twoslash') ?? before
    // Not at once, or the Enter that chose a result would press the search button too.
    setTimeout(() => {
      if (document.activeElement === document.body) stop.focus({ preventScroll: true })
    })
  })
  observer.observe(document.body, { childList: true })
}
