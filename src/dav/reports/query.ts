import { type Resource, resourcesIn } from '@/caldav/resources/queries'
import { storedFor } from '@/caldav/resources/stored'
import { withTexts } from '@/caldav/resources/texts'
import type { Actor } from '@/db/actor'
import { parseComponents } from '@/ical/lines'
import { CalendarTimes } from '@/ical/times'
import { isTimeZone } from '@/model/dates/zones'
import type { Asker } from '../properties/asker'
import { describeResources, type Member } from '../properties/resources'
import type { Selection } from '../properties/selection'
import { existingResource, type ListTarget, type ResourceTarget } from '../target'
import { childOf, type XmlElement } from '../xml/read'
import { type Filter, filterIn, hasComponent } from './filter'

export async function* query(
  asker: Asker,
  target: ListTarget | ResourceTarget,
  request: XmlElement,
  selection: Selection,
): AsyncGenerator<string> {
  const { actor } = asker
  const filter = filterIn(request)
  if (filter?.components.some(({ name, isAbsent }) => !isAbsent && /^V(EVENT|JOURNAL)$/.test(name))) return

  const timeZone = zoneIn(request) ?? actor.user.timeZone
  const slices =
    target.kind === 'list'
      ? resourcesIn(actor.db.read, target.calendar.id)
      : [[await existingResource(actor, target)]]
  for await (const slice of slices) {
    const found = !filter || passesAll(filter) ? slice : await matching(actor, slice, filter, timeZone)
    yield describeResources(asker, target.calendar, found, selection)
  }
}

/** The zone that floating times are to be read in. */
function zoneIn(request: XmlElement): string | undefined {
  const name = /^TZID:(.{1,100})$/m.exec(childOf(request, 'c:timezone')?.text ?? '')?.[1]
  return name && isTimeZone(name) ? name : undefined
}

/** Most clients ask only for "every todo", which needs no todo's text. */
const passesAll = (
  { name, isAbsent, range, properties, components }: Filter,
  expected = 'VCALENDAR',
): boolean =>
  name === expected &&
  !isAbsent &&
  !range &&
  properties.length === 0 &&
  components.every((inner) => name === 'VCALENDAR' && passesAll(inner, 'VTODO'))

async function matching(
  actor: Actor,
  slice: Resource[],
  filter: Filter,
  timeZone: string,
): Promise<Member[]> {
  const candidates = await withTexts(
    actor.db.read,
    await narrowedByUid(actor, slice, filter),
    actor.user.timeZone,
  )
  return candidates.filter(({ text }) => {
    const file = parseComponents(text)
    return hasComponent(file, filter, new CalendarTimes(file.components[0] ?? file, timeZone))
  })
}

/** Home Assistant finds a todo by its UID before each change, and that needs no other todo's text. */
async function narrowedByUid({ db }: Actor, slice: Resource[], filter: Filter): Promise<Resource[]> {
  const ofTodo = filter.components.find(({ name }) => name === 'VTODO')
  const matches = ofTodo?.properties.find(({ name }) => name === 'UID')?.matchesText
  if (!matches) return slice
  const stored = await storedFor(
    db.read,
    slice.map(({ todoId }) => todoId),
  )
  return slice.filter(({ todoId }) => matches(stored.get(todoId)?.uid ?? todoId))
}
