import { userWithKey } from '@/accounts/identify'
import { issueResetSecret } from '@/accounts/new-password'
import { href } from '@/http/routing/href'
import { usernameKey } from '@/model/account'
import { CannotStart } from '@/model/errors'
import { type Command, localUrl } from './command'
import { withExistingDatabase } from './existing-database'

export const resetPassword: Command = {
  takes: ['NAME'],
  about: 'Print a link with which that user can choose a new password',
  run: (config, [name = '']) =>
    withExistingDatabase(config, async (db) => {
      const actor = await userWithKey(db, usernameKey(name), new Date())
      if (!actor) throw new CannotStart(`There is no user called "${name}" in ${db.location}.`)
      const token = await issueResetSecret(actor, actor.user.id)
      console.log(`This link lets ${actor.user.username} choose a new password. It works once, within a day:`)
      console.log((config.publicUrl ?? localUrl(config)) + href('/reset/:token', { token }))
    }),
}
