import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import type { AssetNames } from '@/model/assets'

export const GET = route({ access: 'anyone' }, (c) => {
  const icon = (name: keyof AssetNames, size: number, purpose = 'any'): object => ({
    src: href('/assets/*path', { path: c.env.assets.names[name] }),
    sizes: `${size}x${size}`,
    type: 'image/png',
    purpose,
  })
  const shortcut = (name: string, url: string): object => ({ name, url, icons: [icon('icon-192.png', 192)] })
  const manifest = {
    id: href('/'),
    name: 'Tickbox',
    short_name: 'Tickbox',
    description: 'Your todos, on your own server.',
    start_url: href('/'),
    scope: href('/'),
    display: 'standalone',
    theme_color: '#ffffff',
    background_color: '#f6f5f2',
    icons: [icon('icon-192.png', 192), icon('icon-512.png', 512), icon('icon-maskable.png', 512, 'maskable')],
    shortcuts: [
      shortcut('New todo', href('/')),
      shortcut('Today', href('/today')),
      shortcut('Search', href('/search')),
    ],
    share_target: {
      action: href('/share'),
      method: 'GET',
      enctype: 'application/x-www-form-urlencoded',
      params: { title: 'title', text: 'text', url: 'url' },
    },
  }
  return c.body(JSON.stringify(manifest), 200, {
    'Content-Type': 'application/manifest+json',
    'Cache-Control': 'no-cache',
  })
})
