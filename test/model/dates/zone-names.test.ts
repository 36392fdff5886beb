import { expect, test } from 'vitest'
import { currentZoneName, isSameZone, zoneNames } from '@/model/dates/zone-names'
import { isTimeZone } from '@/model/dates/zones'

test('a user picks from zones under their current names, each listed once', () => {
  const names = zoneNames()
  expect(names).toEqual(
    expect.arrayContaining(['Asia/Kolkata', 'Europe/Kyiv', 'America/Nuuk', 'Asia/Yangon']),
  )
  expect(names.filter((name) => /Calcutta|Kiev|Godthab|Rangoon|Saigon|Katmandu|Truk/.test(name))).toEqual([])
  expect(names.filter((name) => !isTimeZone(name) || currentZoneName(name) !== name)).toEqual([])
})

test('two names of one zone are the same zone, and neighbours with one clock are not', () => {
  expect(isSameZone('asia/saigon', 'Asia/Ho_Chi_Minh')).toBe(true)
  expect(isSameZone('Europe/Berlin', 'Europe/Paris')).toBe(false)
})
