import unions from '@unions/unplugin/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

// The app needs no plugin to be right: `--mode plain` builds it without.
export default defineConfig(({ mode }) => ({
  plugins: [mode !== 'plain' && unions(), react()],
  // A missing file is then a 404, and not the page again.
  appType: 'mpa',
}))
