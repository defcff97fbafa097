import { methodsOf } from './methods/index.ts'
import { MODELS } from './models/index.ts'

export interface ModelInfo {
  id: string
  name: string
  methods: string[]
  /** `min` and `max` are the slider's; `price` accepts the parameter's whole valid domain. */
  parameters: { name: string; min: number; max: number; default: number }[]
}

/** The models that `price` accepts. */
export const models: ModelInfo[] = MODELS.map((model) => ({
  id: model.id,
  name: model.name,
  methods: methodsOf(model).map((method) => method.id),
  parameters: Object.entries(model.parameters).map(([name, parameter]) => ({
    name,
    min: parameter.slider.min,
    max: parameter.slider.max,
    default: parameter.default,
  })),
}))
