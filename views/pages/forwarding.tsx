import type { Markup } from '../markup'
import { currentLanguage, t } from '../translate'

/** Stands in for a redirect whose address is too long for a header. The browser moves on by itself. */
export function Forwarding({ to }: { to: string }): Markup {
  return (
    <html lang={currentLanguage().tag} dir={currentLanguage().direction}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <meta http-equiv="refresh" content={`0; url=${to}`} />
        <title>Tickbox</title>
      </head>
      <body>
        <a href={to}>{t('actions.continue')}</a>
      </body>
    </html>
  )
}
