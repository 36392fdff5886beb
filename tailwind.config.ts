import * as lucide from 'lucide-static'
import type { Config } from 'tailwindcss'
import plugin from 'tailwindcss/plugin'

/** A Lucide drawing as an image in a stylesheet, without the attributes that a mask has no use for. */
function imageOf(svg: string): string {
  const shapes = svg.replace(/^[\s\S]*?<svg[^>]*>|\s*\n\s*/g, '').replaceAll('"', "'")
  const look = "fill='none' stroke='red' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'"
  return `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' ${look}>${shapes}")`
}

/** `icon-Calendar` sets `--icon` to that drawing. */
const icons = plugin(({ matchUtilities }) => {
  const values = Object.fromEntries(Object.entries(lucide).map(([name, svg]) => [name, `${svg}`]))
  matchUtilities({ icon: (svg) => ({ '--icon': imageOf(svg) }) }, { values })
})

export default {
  content: ['./views/**/*.tsx'],
  plugins: [icons],
  theme: {
    extend: {
      colors: { muted: 'var(--muted)', edge: 'var(--edge)' },
      fontFamily: { sans: ['system-ui', '-apple-system', '"Segoe UI"', 'Roboto', 'sans-serif'] },
    },
  },
} satisfies Config
