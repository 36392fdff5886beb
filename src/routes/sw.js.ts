import { route } from '@/http/routing/route'

/** A worker controls only what lies below its own address, so it cannot be with the other assets. */
export const GET = route({ access: 'anyone' }, (c) => c.env.assets.send(c, 'sw.js', 'no-cache'))
