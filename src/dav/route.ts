import { type Route, route } from '@/http/routing/route'

/** Most servers never meet a calendar app, so the rest of CalDAV loads on first use. */
export const davRoute: Route = route({ surface: 'dav' }, async (c, { actor }) => {
  const { answerDav } = await import('./methods')
  return answerDav(c, actor)
})
