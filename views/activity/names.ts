import { msg, type Text } from '@/i18n/message'
import type { Viewer } from '@/model/viewer'

/** Only those who share a list with the user have a name. */
export const usernameOf = ({ people }: Viewer, userId: string | null): string | undefined =>
  userId ? people.find(({ id }) => id === userId)?.username : undefined

export function whoDid(viewer: Viewer, userId: string | null): Text {
  if (userId === viewer.user.id) return msg('users.you')
  return usernameOf(viewer, userId) ?? msg('activity.someone')
}
