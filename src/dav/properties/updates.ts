import type { CalendarEdit } from '@/caldav/edit-calendar'
import { msg } from '@/i18n/message'
import { Forbidden, Invalid } from '@/model/errors'
import { checkedName } from '@/model/todo/content'
import { childrenOf, type XmlElement } from '../xml/read'

/** The properties that a request sets or removes, in its order. One that is removed comes empty. */
export function updatesIn(request: XmlElement | undefined): XmlElement[] {
  return (request?.children ?? []).flatMap((instruction) => {
    const properties = childrenOf(instruction, 'd:prop').flatMap(({ children }) => children)
    if (instruction.name === 'd:remove') return properties.map((property) => ({ ...property, text: '' }))
    return instruction.name === 'd:set' ? properties : []
  })
}

/** What setting one property means for a list. */
export function editFor({ name, text }: XmlElement): CalendarEdit {
  const value = text.trim()
  switch (name) {
    case 'd:displayname':
      return { name: checkedName(value) }
    case 'a:calendar-color':
      if (/^(#[\da-f]{6}([\da-f]{2})?)?$/i.test(value)) return { color: value || null }
      throw new Invalid({ color: msg('refusals.dav.badColor') })
    case 'a:calendar-order':
      if (value === '') return { order: null }
      if (/^-?\d+$/.test(value) && Math.abs(Number(value)) < 2 ** 31) return { order: Number(value) }
      throw new Invalid({ order: msg('refusals.dav.badOrder') })
    default:
      throw fixedProperty()
  }
}

export const fixedProperty = (): Forbidden => new Forbidden(msg('refusals.dav.fixedProperty'))
