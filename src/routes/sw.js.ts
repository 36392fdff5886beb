import { sendAsset } from '@/http/response/asset'
import { route } from '@/http/routing/route'

/** A worker controls only what lies below its own address, so it cannot be with the other assets. */
export const GET = route({ access: 'anyone' }, (c) => sendAsset(c, 'sw.js', 'no-cache'))
