import { signOut } from '@/accounts/credentials'
import { redirect } from '@/http/flash'
import { forgetSession } from '@/http/secrets'
import { href } from '@/routing/href'
import { route } from '@/routing/route'

export const POST = route({ access: 'visitor' }, async (c) => {
  const identity = c.get('identity')
  if (identity?.credentialId) await signOut(identity.actor, identity.credentialId)
  forgetSession(c)
  return redirect(c, href('/login'))
})
