import { CommentEditor } from '@views/comments/forms'
import { Heading } from '@views/parts/heading'
import { editComment } from '@/comments/edit'
import { isHtmx } from '@/http/request/htmx'
import { referringPage } from '@/http/request/urls'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { CommentForm } from '@/model/schemas/comments'
import { ById } from '@/model/schemas/fields'
import { attempt } from '@/pages/attempt'
import { changed } from '@/pages/changed'

export const POST = route({ params: ById, body: CommentForm }, (c, { actor, params, body: { text } }) => {
  const save = async (): Promise<Response> => {
    const outcome = await editComment(actor, params.id, text)
    return changed(c, outcome, { message: msg('notices.saved') }, outcome.result)
  }
  // The script keeps what was typed, so its refusal is a toast.
  if (isHtmx(c)) return save()
  return attempt(c, save, ({ status, message: error }) => {
    const [title, here] = [msg('comments.yours'), referringPage(c)]
    return page(
      c,
      { title, status },
      <>
        <Heading title={title} back={{ href: here, label: msg('views.todo') }} />
        <CommentEditor comment={{ id: params.id, text }} here={here} draft={{ text, error }} />
      </>,
    )
  })
})
