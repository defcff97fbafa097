import type { ReactElement } from 'react'
import { varianceGamma } from '../../quant/models/variance-gamma.ts'
import { changeSection } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Select } from '../../ui/choice.tsx'
import { Equation } from '../../ui/equation.tsx'
import { ModelControls } from '../../panels/cards/model-controls.tsx'
import { Panel } from '../../ui/panel.tsx'
import { SettingRow } from '../../panels/sliders/parameter-row.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import { FunctionChartView } from './function-chart.tsx'
import { FUNCTION_CHARTS } from './function-charts.ts'
import { VarianceGammaChart } from './variance-gamma-chart.tsx'

type Settings = Scene['functions']

interface Topic {
  name: string
  equation: string[]
  lead: string
  sliders: (keyof Settings['arguments'])[]
  scale?: 'besselScale' | 'densityScale'
}

const TOPICS: Record<Settings['topic'], Topic> = {
  bessel: {
    name: 'Bessel K',
    equation: [String.raw`K_\nu(x) = \int_0^\infty e^{-x\cosh t}\cosh(\nu t)\,dt`],
    lead: 'K is infinite at zero and falls like e⁻ˣ. Those are the sharp peak and the exponential tails of Variance Gamma.',
    sliders: ['order', 'argument'],
    scale: 'besselScale',
  },
  gamma: {
    name: 'Gamma',
    equation: [
      String.raw`\Gamma(a) = \int_0^\infty t^{a-1}e^{-t}\,dt`,
      String.raw`f(x) = \dfrac{x^{a-1}e^{-x/s}}{\Gamma(a)\,s^a}`,
    ],
    lead: 'Γ extends the factorial, and scales the gamma density to a total of 1. That density is the law of the random clock in Variance Gamma.',
    sliders: ['shape', 'scale'],
  },
  'incomplete-gamma': {
    name: 'Incomplete gamma',
    equation: [String.raw`P(a,x) = \dfrac1{\Gamma(a)}\int_0^x t^{a-1}e^{-t}\,dt`],
    lead: 'P is the chance that a gamma variable lies below x. Its inverse turns a uniform random number into a gamma one.',
    sliders: ['shape'],
  },
  'variance-gamma': {
    name: 'Variance Gamma density',
    equation: [
      String.raw`f \propto e^{\theta x/\sigma^2}\,|x|^{T/\nu-1/2}\,K_{T/\nu-1/2}\big(c|x|/\sigma^2\big)`,
      String.raw`x = \ln(S/F) - \omega T,\quad c^2 = 2\sigma^2/\nu + \theta^2`,
    ],
    lead: 'The line is the Bessel formula. The dots come from option prices by the Fourier transform, with no Bessel function. Shorten the expiry to sharpen the peak.',
    sliders: [],
    scale: 'densityScale',
  },
}

const TOPIC_NAMES = Object.fromEntries(
  Object.entries(TOPICS).map(([topic, { name }]) => [topic, name]),
) as Record<Settings['topic'], string>

function FunctionsRail({ scene }: { scene: Scene }): ReactElement {
  const { functions, expiry } = scene
  const topic = TOPICS[functions.topic]
  const isDensity = functions.topic === 'variance-gamma'
  return (
    <>
      <Panel title={topic.name}>
        <Equation lines={topic.equation} />
        {topic.sliders.map((name) => (
          <SettingRow key={name} control={`functions.arguments.${name}`} />
        ))}
        {isDensity && <SettingRow control="expiry" />}
      </Panel>
      {isDensity && (
        <Panel title={varianceGamma.name}>
          <ModelControls
            prefix="functions.varianceGamma"
            model={varianceGamma}
            params={functions.varianceGamma}
            expiry={expiry}
            change={(params) => changeSection('functions', { varianceGamma: params })}
          />
        </Panel>
      )}
    </>
  )
}

export function FunctionsView(): ReactElement {
  const scene = useScene()
  const { topic } = scene.functions
  const { lead, scale } = TOPICS[topic]
  const change = (patch: Partial<Settings>): void => edit(changeSection('functions', patch))

  return (
    <Workspace
      rail={<FunctionsRail scene={scene} />}
      topics={{ names: TOPIC_NAMES, current: topic, onChange: (value) => change({ topic: value }) }}
      toolbar={
        scale && (
          <Select
            label="Scale"
            options={{ linear: 'Linear', log: 'Log' }}
            value={scene.functions[scale]}
            onChange={(value) => change({ [scale]: value })}
          />
        )
      }
      lead={<p>{lead}</p>}
    >
      {topic === 'variance-gamma' ? (
        <VarianceGammaChart />
      ) : (
        FUNCTION_CHARTS[topic].map((chart, index) => (
          <FunctionChartView key={index} chart={chart} />
        ))
      )}
    </Workspace>
  )
}
