import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { LineFigure } from '../../figure/figure.ts'
import { type AnswerOf, useAnswer } from '../../compute/use-answers.ts'
import type { Scene } from '../../scene/schema.ts'
import { useScene, useSettledScene } from '../../state/use-scene.ts'
import { SEPARATOR, warningNotes } from '../captions.ts'
import { valuesOf } from '../readings.ts'
import { curveName, type FunctionChart } from './function-charts.ts'

function functionFigure(
  chart: FunctionChart,
  { input, output = [], problem }: AnswerOf<'functionTable'>,
  settings: Scene['functions'],
): LineFigure {
  const names = input.curves.map((fixed) => curveName(chart.symbols, fixed))
  return {
    kind: 'lines',
    ...chart.describe(input, settings),
    series: output.map((readings, i) => ({
      name: names[i],
      detail: i === 0 && output.length > 1 ? 'your value' : undefined,
      pen: i,
      x: input.points,
      y: valuesOf(readings),
    })),
    caption: [names.join(SEPARATOR)],
    notes: [
      ...(problem ? [problem] : []),
      ...output.flatMap((readings, i) => warningNotes(names[i], readings, input.points)),
    ],
  }
}

export function FunctionChartView({ chart }: { chart: FunctionChart }): ReactElement {
  const { functions } = useScene()
  const input = chart.request(functions, useSettledScene().functions)
  const { answer = { input }, isPending } = useAnswer('functionTable', input)
  return <Chart figure={functionFigure(chart, answer, functions)} isPending={isPending} />
}
