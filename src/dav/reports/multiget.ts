import { segmentsOf } from '@/caldav/addresses'
import type { Calendar } from '@/caldav/calendars'
import { resourcesNamed } from '@/caldav/resources/queries'
import { inChunks } from '@/db/insert'
import { notFound } from '../multistatus'
import type { Asker } from '../properties/asker'
import { describeResources } from '../properties/resources'
import type { Selection } from '../properties/selection'
import { childrenOf, missing, type XmlElement } from '../xml/read'

const SLICE = 250

/** Each address is answered as the client spelled it, since that is what it will look for. */
export async function* multiget(
  asker: Asker,
  { calendars, base }: { calendars: Calendar[]; base: string },
  request: XmlElement,
  selection: Selection,
): AsyncGenerator<string> {
  const hrefs = new Set(childrenOf(request, 'd:href').map(({ text }) => text.trim()))
  if (hrefs.size === 0) throw missing('d:href')
  const byPath = new Map(calendars.map((calendar) => [calendar.path, calendar]))

  for (const slice of inChunks([...hrefs], SLICE)) {
    const wanted = new Map<Calendar, Map<string, string>>()
    for (const href of slice) {
      const [top, area, path = '', name, ...deeper] = segmentsOf(href, base) ?? []
      const calendar = top === 'dav' && area === 'calendars' && deeper.length === 0 && byPath.get(path)
      if (calendar && name) wanted.set(calendar, (wanted.get(calendar) ?? new Map()).set(name, href))
      else yield notFound(href)
    }
    for (const [calendar, hrefByName] of wanted) yield answerFor(asker, calendar, hrefByName, selection)
  }
}

async function answerFor(
  asker: Asker,
  calendar: Calendar,
  hrefByName: Map<string, string>,
  selection: Selection,
): Promise<string> {
  const resources = await resourcesNamed(asker.actor.db.read, calendar.id, [...hrefByName.keys()])
  const found = new Set(resources.map(({ name }) => name))
  const absent = [...hrefByName].filter(([name]) => !found.has(name)).map(([, href]) => notFound(href))
  const hrefOf = (name: string): string => hrefByName.get(name) ?? name
  return (await describeResources(asker, calendar, resources, selection, hrefOf)) + absent.join('')
}
