import hovers from '@shikijs/vitepress-twoslash/client'
import { inBrowser, type Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import { closeIfPointerMisses, moveBetweenNames, NameWithPopup, showOnFocus } from './popups.js'
import '@shikijs/vitepress-twoslash/style.css'
import './style.css'

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.use(hovers, showOnFocus)
    app.component('v-menu', NameWithPopup)
    if (!inBrowser) return
    document.addEventListener('keydown', moveBetweenNames)
    document.addEventListener('mouseleave', closeIfPointerMisses, { capture: true })
  },
} satisfies Theme
