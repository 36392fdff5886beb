import { expect, test } from 'vitest'
import { readConfig } from '@/config'
import { mayReach } from '@/notifications/outbound/addresses'

const reaches = (address: string, OUTBOUND_ALLOW = '', { host = 'nas.example', port = 80 } = {}) =>
  mayReach({ host, port, address }, readConfig({ OUTBOUND_ALLOW }).outboundAllow)

test('a channel may reach public addresses', () => {
  const addresses = ['8.8.8.8', '172.32.0.1', '100.128.0.1', '2606:4700::1111', '::ffff:8.8.8.8']
  expect(addresses.filter((address) => !reaches(address))).toEqual([])
})

test('a channel may reach no other address, however it is written', () => {
  const addresses = `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.0.9 169.254.1.1 172.16.0.1
    172.31.255.255 192.0.0.8 192.0.2.1 192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255
    :: ::1 ::7f00:1 ::ffff:127.0.0.1 ::ffff:a00:1 ::ffff:0:a00:1 64:ff9b::a00:1 64:ff9b:1::1 2002:a00:1::
    2001::1 2001:db8::1 fc00::1 fd12::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 nonsense`.split(/\s+/)
  expect(addresses.filter((address) => reaches(address))).toEqual([])
})

test.each([
  ['192.168.1.0/24', '192.168.1.9', true],
  ['192.168.1.0/24', '192.168.2.9', false],
  ['192.168.1.0/24', '::ffff:192.168.1.9', true],
  ['fd00::/8, 10.0.0.1', 'fd12::1', true],
  ['fd00::/8, 10.0.0.1', '10.0.0.1', true],
  ['fd00::/8, 10.0.0.1', '10.0.0.2', false],
  ['NAS.example.', '10.0.0.2', true],
  ['nas.example:80', '10.0.0.2', true],
  ['nas.example:8123', '10.0.0.2', false],
  ['example', '10.0.0.2', false],
  ['0:0::1', '::1', true],
  ['[::1]:81', '::1', false],
])('with OUTBOUND_ALLOW=%s, reaching %s on port 80 is %s', (allowed, address, expected) => {
  expect(reaches(address, allowed)).toBe(expected)
})

test.each(['http://nas', '10.0.0.0/33', 'nas/24', 'nas:70000', '*'])(
  'an operator is told that %s cannot be allowed',
  (OUTBOUND_ALLOW) => {
    expect(() => readConfig({ OUTBOUND_ALLOW })).toThrow(/^OUTBOUND_ALLOW must be hosts/)
  },
)
