import { href } from '@/http/routing/href'
import { msg, type Text } from '@/i18n/message'
import type { AssetNames } from '@/model/assets'
import type { Notice } from '@/model/notice'
import type { Theme } from '@/model/user'
import { asOf } from '@/model/viewer'
import type { Markup, Parent } from './markup'
import { memoView } from './memo-view'
import { Connection } from './offline/connection'
import { Sprite } from './parts/icon'
import type { NavProps } from './parts/nav-links'
import { Logo, Sidebar, TabBar, tabFor } from './parts/navigation'
import { Notices, Toast } from './parts/toast'
import { RowShortcuts } from './todos/row'
import { currentLanguage, say, t } from './translate'

interface LayoutProps extends Parent {
  title: Text
  assets: AssetNames
  notice?: Notice
}

interface AppLayoutProps extends LayoutProps, NavProps {
  /** What the server has to say above the page. The service worker has none. */
  banners?: Markup
}

const themeName = (theme: Theme): string | undefined => (theme === 'system' ? undefined : theme)

export function AppLayout({ title, assets, notice, banners, children, ...nav }: AppLayoutProps): Markup {
  const { viewer, here } = nav
  const { user } = viewer
  return (
    <html lang={currentLanguage().tag} dir={currentLanguage().direction} data-theme={themeName(user.theme)}>
      <Head title={say(title)} assets={assets} scripted />
      <body
        hx-boost:inherited="swap:outerSync"
        data-user={user.id}
        data-as-of={asOf(viewer)}
        data-release={`${assets['page.js']} ${assets['page.css']}`}
        data-chosen-theme={themeName(user.theme)}
        data-language={currentLanguage().tag}
        data-direction={currentLanguage().direction}
        data-shortcuts={user.shortcuts ? '' : undefined}
        data-zone={user.timeZone}
        data-unsettled={user.settled ? undefined : ''}
      >
        <Opening />
        <Sidebar {...nav} />
        <main id="main" tabindex={-1}>
          <Connection offline={!!viewer.offline} />
          <div id="unapplied" hx-morph-skip />
          <div id="banners">{banners}</div>
          {children}
        </main>
        <Closing notice={notice} tab={tabFor(here)} />
      </body>
    </html>
  )
}

/** For those who are not signed in, and for when the database cannot be asked. It needs no script. */
export function PlainLayout({ title, assets, notice, children }: LayoutProps): Markup {
  return (
    <html lang={currentLanguage().tag} dir={currentLanguage().direction}>
      <Head title={say(title)} assets={assets} scripted={false} />
      <body class="plain">
        <Sprite />
        <header>
          <Logo />
        </header>
        <main id="main" tabindex={-1}>
          {children}
        </main>
        <Notices notice={notice} />
      </body>
    </html>
  )
}

const Head = memoView(
  ({ title, assets, scripted }: { title: string; assets: AssetNames; scripted: boolean }) => {
    const asset = (name: keyof AssetNames): string => href('/assets/*path', { path: assets[name] })
    return (
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
        <title>{t('layout.title', { title })}</title>
        <link rel="stylesheet" href={asset('page.css')} />
        <link rel="icon" href={asset('icon.svg')} type="image/svg+xml" />
        <link rel="apple-touch-icon" href={asset('icon-apple.png')} />
        {/* Without the cookie, the server could not tell the user's language. */}
        <link rel="manifest" href={href('/manifest.webmanifest')} crossorigin="use-credentials" />
        <meta name="theme-color" content="#ffffff" media="(prefers-color-scheme: light)" />
        <meta name="theme-color" content="#191b1b" media="(prefers-color-scheme: dark)" />
        {scripted && (
          <meta
            name="htmx-config"
            content="includeIndicatorCSS:false defaultSettleDelay:0 defaultTimeout:35000"
          />
        )}
        {scripted && <script type="module" src={asset('page.js')} fetchpriority="low" />}
      </head>
    )
  },
  ({ title }) => title,
)

const Opening = memoView(
  () => (
    <>
      <Sprite />
      <a href="#main" class="skip">
        {t('layout.skip')}
      </a>
    </>
  ),
  () => '',
)

const Closing = memoView(
  ({ notice, tab }: { notice?: Notice; tab: string }) => (
    <>
      <Notices notice={notice} />
      <TabBar current={tab} />
      {/* What the script shows when it cannot ask the server. */}
      <template id="unreachable">
        <Toast notice={{ message: msg('layout.unreachable'), tone: 'error' }} />
      </template>
      <RowShortcuts />
    </>
  ),
  ({ notice, tab }) => notice ?? tab,
)
