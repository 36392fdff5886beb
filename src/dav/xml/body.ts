import type { Ctx } from '@/http/context'
import { bodyOf } from '@/http/request/body'
import { readXml, type XmlElement } from './read'

export const xmlOf = async (c: Ctx): Promise<XmlElement | undefined> => readXml(String(await bodyOf(c)))
