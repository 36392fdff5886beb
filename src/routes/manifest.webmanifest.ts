import { languageOf } from '@/http/request/language'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { type Message, msg } from '@/i18n/message'
import type { AssetNames } from '@/model/assets'

export const GET = route({ access: 'visitor', beforeSetup: true }, (c) => {
  const language = languageOf(c)
  const icon = (name: keyof AssetNames, size: number, purpose = 'any'): object => ({
    src: href('/assets/*path', { path: c.env.assets.names[name] }),
    sizes: `${size}x${size}`,
    type: 'image/png',
    purpose,
  })
  const shortcut = (name: Message, url: string): object => ({
    name: language.format(name),
    url,
    icons: [icon('icon-192.png', 192)],
  })
  const manifest = {
    id: href('/'),
    name: 'Tickbox',
    short_name: 'Tickbox',
    lang: language.tag,
    dir: language.direction,
    description: language.format(msg('manifest.description')),
    start_url: href('/'),
    scope: href('/'),
    display: 'standalone',
    theme_color: '#ffffff',
    background_color: '#f6f5f2',
    icons: [icon('icon-192.png', 192), icon('icon-512.png', 512), icon('icon-maskable.png', 512, 'maskable')],
    shortcuts: [
      shortcut(msg('manifest.newTodo'), href('/')),
      shortcut(msg('manifest.today'), href('/today')),
      shortcut(msg('manifest.search'), href('/search')),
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
    'Cache-Control': 'private, no-cache',
    Vary: 'Accept-Language',
  })
})
