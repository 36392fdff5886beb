import type { Config } from 'tailwindcss'

export default {
  content: ['./views/**/*.tsx'],
  theme: {
    extend: {
      colors: { muted: 'var(--muted)', edge: 'var(--edge)' },
      fontFamily: { sans: ['system-ui', '-apple-system', '"Segoe UI"', 'Roboto', 'sans-serif'] },
    },
  },
} satisfies Config
