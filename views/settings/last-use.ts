import type { Credential } from '@/model/account'
import type { User } from '@/model/user'
import { dateOf } from '../parts/instant'
import { t } from '../translate'

export const lastUse = ({ usedAt }: Credential, user: User): string =>
  usedAt ? t('account.lastUsed', { date: dateOf(usedAt, user) }) : t('account.neverUsed')
