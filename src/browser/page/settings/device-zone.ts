export const reportedZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone ?? ''

/** Goes by name alone. Whether two names are of one zone is for zone-offer.ts to say. */
export function isInOtherZone(): boolean {
  const { zone, unsettled } = document.body.dataset
  return !!zone && unsettled === undefined && zone !== reportedZone()
}
