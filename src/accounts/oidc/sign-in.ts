import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { usernameFrom, usernameKey } from '@/model/account'
import { Forbidden } from '@/model/errors'
import type { Person, Provider } from '@/model/single-sign-on'
import { invitationFor, join } from '@/sharing/invites'
import { getAccount } from '../admin'
import { issue } from '../credentials'
import { claimServer } from '../setup'
import type { Visitor } from '../sign-in'
import { ACCOUNTS_LOCK, addNamedUser, isTaken, type Named } from '../users'
import { ownerOf, storeIdentity } from './identities'

interface Admission {
  userId: string
  /** For the cookie. */
  secret: string
  /** The list that a new person's invite was to. */
  joinedListId?: string
}

/** A new person gets an account if they bring an invite, or if the provider's word is enough. */
export function signInPerson(
  { db, now, device }: Visitor,
  provider: Provider,
  person: Person,
  invite?: string,
): Promise<Admission> {
  return db.write(async (tx) => {
    await tx.lock(ACCOUNTS_LOCK)
    const owner = await ownerOf(tx, person)
    if (owner && (await getAccount(tx, owner)).disabled) throw new Forbidden(msg('refusals.account.disabled'))
    if (!owner && !invite && !provider.signup) {
      throw new Forbidden(msg('refusals.sso.noAccount', { provider: provider.name }))
    }
    const userId = owner ?? (await addNamedUser(tx, await freeName(tx, person), now))
    await storeIdentity(tx, userId, person)
    const secret = await issue(tx, 'session', userId, now, { label: device })
    if (owner || !invite) return { userId, secret }

    const { listId } = await invitationFor(tx, invite, now)
    await join(tx, userId, invite, now)
    return { userId, secret, joinedListId: listId }
  })
}

/** Makes this person the admin, with the local user's todos. Returns the secret for the cookie. */
export function setUpAsPerson({ db, user, now }: Actor, person: Person, device: string): Promise<string> {
  return db.write(async (tx) => {
    await claimServer(tx, user.id, await freeName(tx, person))
    await storeIdentity(tx, user.id, person)
    return issue(tx, 'session', user.id, now, { label: device })
  })
}

async function freeName(tx: Transaction, { names }: Person): Promise<Named> {
  const wanted = usernameFrom(names)
  let username = wanted
  for (let suffix = 2; await isTaken(tx, usernameKey(username)); suffix++) username = `${wanted}-${suffix}`
  return { username, usernameKey: usernameKey(username), passwordHash: null }
}
