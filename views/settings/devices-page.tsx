import { href } from '@/http/routing/href'
import type { Credential } from '@/model/account'
import { deviceInWords } from '@/model/device'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action } from '../parts/form'
import { Heading } from '../parts/heading'
import { dateOf } from '../parts/instant'
import { say, t } from '../translate'
import { lastUse } from './last-use'
import { BACK_TO_SETTINGS } from './settings-page'

export function DevicesPage({
  user,
  devices,
  thisDevice,
}: {
  user: User
  devices: Credential[]
  thisDevice: string | null
}): Markup {
  return (
    <>
      <Heading title={t('devices.title')} back={BACK_TO_SETTINGS} />
      <ul>
        {devices.map((device) => (
          <Entry
            title={say(deviceInWords(device.label))}
            about={[
              t('devices.signedIn', { date: dateOf(device.createdAt, user) }),
              lastUse(device, user),
            ].join(' · ')}
          >
            {device.id === thisDevice ? (
              <span class="muted px-3 text-sm">{t('devices.current')}</span>
            ) : (
              <Action
                to={href('/settings/credentials/:id/revoke', device)}
                look="quiet"
                aria-label={t('devices.signOut', { device: deviceInWords(device.label) })}
              >
                {t('account.signOut')}
              </Action>
            )}
          </Entry>
        ))}
      </ul>
    </>
  )
}
