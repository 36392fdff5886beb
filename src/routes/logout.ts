import { signOut } from '@/accounts/credentials'
import { forgetSession } from '@/http/request/session'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'

export const POST = route({ access: 'visitor' }, async (c) => {
  const identity = c.get('identity')
  if (identity?.credentialId) await signOut(identity.actor, identity.credentialId)
  forgetSession(c)
  return redirect(c, href('/login'))
})
