import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { LineFigure } from '../../figure/figure.ts'
import { errorAxis, errorOf, sizeOf } from './compare-topic.tsx'
import { captionOf, describeOption, subjectOf, type TopicProps } from './subject.ts'
import { type Trials, useTrials } from './use-trials.ts'

function convergenceFigure(
  props: TopicProps,
  trials: Trials,
  against: 'size' | 'time',
): LineFigure {
  const { best, entrants, problems } = trials
  const subject = best?.input ?? subjectOf(props)
  const truth = best?.output?.[0].prices[0]
  return {
    kind: 'lines',
    title: `Error against ${against}`,
    subtitle: describeOption(subject.option),
    x: {
      title: against === 'size' ? 'Nodes, terms, steps or paths (count)' : 'Time (ms)',
      log: true,
    },
    y: errorAxis(subject.market.spot),
    series: entrants.map(({ method, pen, input, output = [] }) => ({
      name: method.name,
      detail: against === 'size' ? method.sizes?.unit : undefined,
      pen,
      // Times are too noisy to join.
      mark: against === 'size' ? 'line' : 'points',
      x: output.map(({ milliseconds }, i) =>
        against === 'size' ? input.trials[i].size! : milliseconds,
      ),
      y: output.map(({ prices: [price] }) => price.standardError ?? sizeOf(errorOf(price, truth))),
    })),
    caption: [
      ...captionOf(props.card, subject),
      `Errors are against: ${best?.name}. For a simulation it is the standard error.`,
    ],
    notes: [
      ...problems,
      ...entrants.flatMap(({ method, problem }) =>
        problem && !problems.includes(problem) ? `${method.name}: ${problem}` : [],
      ),
    ],
  }
}

export function ConvergenceTopic(props: TopicProps): ReactElement[] {
  const trials = useTrials(props, (method) =>
    method ? method.sizes?.counts.map((size) => ({ size })) : [{}],
  )
  return (['size', 'time'] as const).map((against) => (
    <Chart
      key={against}
      figure={convergenceFigure(props, trials, against)}
      isPending={trials.isPending}
    />
  ))
}
