/** Long work in independent parts. The parts so far, in order, always give an answer. */
export interface Series<Input, Part, Output> {
  count(input: Input): number
  part(input: Input, index: number): Part
  gather(input: Input, parts: Part[]): Output
}

/** All the parts at once, on this thread. */
export function runSeries<Input, Part, Output>(
  series: Series<Input, Part, Output>,
  input: Input,
): Output {
  const parts = Array.from({ length: series.count(input) }, (_, index) => series.part(input, index))
  return series.gather(input, parts)
}
