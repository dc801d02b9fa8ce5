// Adds to Twoslash's popups a way to open them by keyboard, and makes sure that they close.
import { defineComponent, h, resolveComponent, useId } from 'vue'

/** A name in an example that has a popup. */
const nameSelector = '.twoslash-hover > span'

/** Options for Floating Vue, with which a name shows its popup while it has the focus. */
export const showOnFocus = {
  showTriggers: (triggers: string[]) => [...triggers, 'focus'],
  hideTriggers: (triggers: string[]) => [...triggers, 'focus'],
  noAutoFocus: true,
}

/**
 * A name with its popup. Floating Vue picks one random id in the build and another in the browser,
 * which leaves the name's `aria-describedby` leading nowhere. Vue's id is the same in both.
 */
export const NameWithPopup = defineComponent((_, { slots }) => {
  const ariaId = useId()
  return () => h(resolveComponent('VMenu'), { ariaId }, slots)
})

/** An example is one tab stop. Within it, the arrow keys move from name to name. */
export function moveBetweenNames(press: KeyboardEvent): void {
  const { target, key } = press
  if (press.altKey || press.ctrlKey || press.metaKey || press.shiftKey) return
  if (!(target instanceof HTMLElement)) return
  const example = target.closest<HTMLElement>('pre.twoslash')
  if (!example) return
  if (key === 'Escape') example.focus()
  if (key !== 'ArrowRight' && key !== 'ArrowLeft') return

  const names = [...example.querySelectorAll<HTMLElement>(nameSelector)]
  if (key === 'ArrowLeft') names.reverse()
  const next = names[names.indexOf(target) + 1]
  // Past the last name, the key scrolls the example as usual.
  if (!next) return
  press.preventDefault()
  // If a click could focus a name too, a click in its popup would close that.
  next.tabIndex = -1
  next.addEventListener('blur', () => next.removeAttribute('tabindex'), { once: true })
  next.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  next.focus()
}

/**
 * Floating Vue keeps a popup open if the pointer leaves its name heading towards it, and never
 * checks that the pointer arrived. So this tells it again, a moment later, that the pointer left.
 */
export function closeIfPointerMisses({ target, isTrusted }: MouseEvent): void {
  if (!isTrusted || !(target instanceof Element) || !target.matches(nameSelector)) return
  setTimeout(() => {
    const popup = document.getElementById(target.getAttribute('aria-describedby') ?? '')
    if (!target.matches(':hover, :focus') && !popup?.matches(':hover'))
      target.dispatchEvent(new MouseEvent('mouseleave'))
  }, 200)
}
