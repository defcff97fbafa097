import { BaseSequencer } from 'vitest/node'

const SLOWEST = /every-model|properties|every-chart/

/** Vitest starts with the largest files, which would leave the slowest to run alone at the end. */
export class SlowestFirst extends BaseSequencer {
  /**
   * @override
   * @param {import('vitest/node').TestSpecification[]} files
   */
  async sort(files) {
    const rank = (/** @type {{ moduleId: string }} */ { moduleId }) =>
      Number(SLOWEST.test(moduleId))
    return (await super.sort(files)).toSorted((a, b) => rank(b) - rank(a))
  }
}
