import { Dices } from 'lucide-react'
import type { ReactElement } from 'react'
import { changeSection, nextSeed } from '../scene/changes.ts'
import { edit } from '../state/store.ts'
import { useScene } from '../state/use-scene.ts'
import { Select } from '../ui/choice.tsx'

const PATHS = [1e3, 1e4, 1e5, 1e6, 1e7]
const STEPS = [1, 2, 4, 8, 16, 32, 64, 256, 1024]
const AUTOMATIC = 'automatic'

const optionsOf = (counts: (number | undefined)[]): Record<string, string> =>
  Object.fromEntries(
    counts.flatMap((count) => (count ? [[count, count.toLocaleString('en')]] : [])),
  )

export function NewSeedButton(): ReactElement {
  return (
    <button type="button" className="button" onClick={() => edit(nextSeed)}>
      <Dices aria-hidden="true" />
      New seed
    </button>
  )
}

export function SimulationPanel(): ReactElement {
  const { paths, steps } = useScene((scene) => scene.simulation)
  return (
    <section className="card simulation" aria-label="Monte Carlo">
      <Select
        label="Paths"
        options={optionsOf([...PATHS, paths])}
        value={String(paths)}
        onChange={(count) => edit(changeSection('simulation', { paths: Number(count) }))}
      />
      <Select
        label="Steps"
        options={{ ...optionsOf([...STEPS, steps]), [AUTOMATIC]: 'Auto' }}
        value={String(steps ?? AUTOMATIC)}
        onChange={(count) =>
          edit(
            changeSection('simulation', { steps: count === AUTOMATIC ? undefined : Number(count) }),
          )
        }
      />
      <NewSeedButton />
    </section>
  )
}
