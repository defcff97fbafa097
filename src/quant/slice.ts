/** The quotes of one expiry, with rising strikes. */
export interface Slice {
  expiry: number
  forward: number
  discount: number
  strikes: number[]
  impliedVols: number[]
  /** Null where a bid or an ask has no vol. Left out if the source has no spreads. */
  bidVols?: (number | null)[]
  askVols?: (number | null)[]
}
