/** How far some long work is. The total is 0 until it is known. */
export interface Progress {
  done: number
  total: number
}
