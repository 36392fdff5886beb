import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateUser } from '@/lists/versions'
import type { Account, Login } from '@/model/account'
import { Conflict, Forbidden, NotFound } from '@/model/errors'
import { withdrawInvitesOf } from '@/sharing/invites'
import { endAll } from './credentials'
import { ACCOUNTS_LOCK, addNamedUser, prepareLogin } from './users'

function selectAccounts({ orm, tables: { users } }: Reader) {
  const { id, username, admin, disabled, createdAt } = users
  return orm.select({ id, username, admin, disabled, createdAt }).from(users)
}

export function allAccounts(reader: Reader): Promise<Account[]> {
  return selectAccounts(reader).orderBy(reader.tables.users.id)
}

export async function getAccount(reader: Reader, id: string): Promise<Account> {
  const [account] = await selectAccounts(reader).where(eq(reader.tables.users.id, id))
  if (!account) throw new NotFound(msg('refusals.account.notFound'))
  return account
}

export async function addAccount({ db, now }: Actor, login: Login): Promise<Account> {
  const named = await prepareLogin(login)
  return db.write(async (tx) => getAccount(tx, await addNamedUser(tx, named, now)))
}

/** A disabled user keeps their todos, and is signed out everywhere. Their tokens wait until they are enabled. */
export function editAccount(
  { db, user }: Actor,
  id: string,
  edit: Partial<Pick<Account, 'admin' | 'disabled'>>,
): Promise<Account> {
  return db.write(async (tx) => {
    await tx.lock(ACCOUNTS_LOCK)
    // Two admins could otherwise demote each other at the same moment.
    const me = await getAccount(tx, user.id)
    if (!me.admin || me.disabled) throw new Forbidden(msg('refusals.account.adminOnly'))
    if (id === user.id) throw new Conflict(msg('refusals.account.notYourself'))
    await updateUser(tx, (await getAccount(tx, id)).id, edit)
    if (edit.disabled) {
      await endAll(tx, 'session', id)
      await endAll(tx, 'reset', id)
      await withdrawInvitesOf(tx, id)
    }
    return getAccount(tx, id)
  })
}
