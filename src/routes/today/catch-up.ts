import { changedMany } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { From } from '@/model/schemas/fields'
import { changedInSlices } from '@/pages/whole-list'
import { catchUp } from '@/todos/whole-list'

export const POST = route({ body: From }, (c, { actor }) =>
  changedInSlices(c, {
    run: (onProgress) => catchUp(actor, onProgress),
    notice: ({ result }) => changedMany('reschedule', result),
  }),
)
