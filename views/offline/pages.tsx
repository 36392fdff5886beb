import { href } from '@/http/routing/href'
import type { OfflineChange } from '@/model/offline/change'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action } from '../parts/form'
import { Heading } from '../parts/heading'
import { t } from '../translate'
import { ChangeInWords } from './unapplied'

export function NeedsServer({ here, hasCopy }: { here: string; hasCopy: boolean }): Markup {
  return (
    <>
      <Heading title={hasCopy ? t('offline.needsServer') : t('offline.noCopy')} />
      <p class="mb-4">{hasCopy ? t('offline.needsServerAbout') : t('offline.noCopyAbout')}</p>
      <div class="flex gap-2" hx-boost:inherited="false">
        <a href={hasCopy ? href('/') : here} class="btn btn-primary">
          {hasCopy ? t('actions.goToInbox') : t('actions.tryAgain')}
        </a>
        {hasCopy && here === href('/settings') && (
          <Action to={href('/logout')}>{t('account.signOut')}</Action>
        )}
      </div>
    </>
  )
}

export function UnsentWarning({ changes }: { changes: OfflineChange[] }): Markup {
  return (
    <>
      <Heading title={t('offline.unsent')} about={t('offline.unsentAbout')} />
      <ul class="mb-4 text-sm">
        {changes.map((change) => (
          <Entry title={<ChangeInWords change={change} />} />
        ))}
      </ul>
      <div class="flex flex-wrap gap-2">
        <a href={href('/')} class="btn btn-primary">
          {t('offline.staySignedIn')}
        </a>
        <Action to={href('/logout')} name="anyway" value="1">
          {t('offline.signOutAnyway')}
        </Action>
      </div>
    </>
  )
}
