import hovers from '@shikijs/vitepress-twoslash/client'
import { inBrowser, type Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import { focusHeading, focusSearchResult, returnFocusAfterSearch } from './focus.js'
import { closeIfPointerMisses, moveBetweenNames, NameWithPopup, showOnFocus } from './popups.js'
import '@shikijs/vitepress-twoslash/style.css'
import './style.css'

export default {
  extends: DefaultTheme,
  enhanceApp({ app, router }) {
    app.use(hovers, showOnFocus)
    app.component('v-menu', NameWithPopup)
    if (!inBrowser) return
    router.onAfterRouteChange = focusHeading
    document.addEventListener('click', focusSearchResult)
    document.addEventListener('focusin', returnFocusAfterSearch)
    document.addEventListener('keydown', moveBetweenNames)
    document.addEventListener('mouseleave', closeIfPointerMisses, { capture: true })
  },
} satisfies Theme
