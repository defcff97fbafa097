import type { ReactElement } from 'react'
import { DELTA_NAMES, type Hints, type Preview } from '../../data/types.ts'
import type { Dataset } from '../../state/dataset-store.ts'
import { formatNumber, formatPercent, parseNumber } from '../../text/numbers.ts'
import { Select } from '../../ui/choice.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { TextField } from '../../ui/text-field.tsx'

const NUMBERS = { spot: 'Spot', rate: 'Rate', dividend: 'Dividend' }

const CHOICES = {
  dateOrder: {
    label: 'Dates',
    options: { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' },
  },
  expiryUnit: { label: 'Expiries in', options: { days: 'days', months: 'months', years: 'years' } },
  volUnit: { label: 'Vols in', options: { decimal: 'decimals', percent: 'percent' } },
  strikeUnit: {
    label: 'Strikes as',
    options: { absolute: 'prices', ratio: 'ratios to the spot', percent: 'percent of the spot' },
  },
  decimalMark: { label: 'Decimal mark', options: { point: 'point', comma: 'comma' } },
  delta: { label: 'Deltas are', options: DELTA_NAMES },
  type: { label: 'Type', options: { call: 'calls', put: 'puts' } },
}

interface HintFieldsProps {
  kind: Dataset['kind']
  preview: Preview<unknown>
  hints: Hints
  onChange(patch: Hints): void
}

/** Each shows what was understood until the user says otherwise. */
export function HintFields({
  kind,
  preview: { understood, needs, quoteDates = [] },
  hints,
  onChange,
}: HintFieldsProps): ReactElement {
  const date = hints.quoteDate ?? understood.quoteDate
  const marked = (name: keyof Hints): string => (needs.includes(name) ? 'needed' : '')

  function numberField(name: keyof typeof NUMBERS): ReactElement {
    const shown = (value?: number): string =>
      value === undefined
        ? ''
        : (name === 'spot' ? formatNumber(value) : formatPercent(value, 4)).replace('−', '-')
    return (
      <label key={name} className={`field ${marked(name)}`}>
        {NUMBERS[name]}
        <TextField
          className="number-field"
          text={shown(hints[name])}
          placeholder={shown(understood[name])}
          onCommit={(typed) => onChange({ [name]: typed.trim() ? parseNumber(typed) : undefined })}
        />
      </label>
    )
  }

  function choiceField(name: keyof typeof CHOICES): ReactElement {
    const { label, options } = CHOICES[name]
    const found = (options as Record<string, string>)[understood[name] ?? '']
    return (
      <div key={name} className={marked(name)}>
        <Select<string>
          label={label}
          options={{
            found: found ? `${found} (${name === 'delta' ? 'assumed' : 'found'})` : 'from the file',
            ...options,
          }}
          value={hints[name] ?? 'found'}
          onChange={(value) => onChange({ [name]: value === 'found' ? undefined : value })}
        />
      </div>
    )
  }

  if (kind === 'prices')
    return (
      <div className="controls">{(['dateOrder', 'decimalMark'] as const).map(choiceField)}</div>
    )
  return (
    <>
      <div className="controls">
        {quoteDates.length > 1 ? (
          <div className={marked('quoteDate')}>
            <Select<string>
              label="Quote date"
              options={{
                ...(!date && { none: 'choose' }),
                ...Object.fromEntries(quoteDates.map((each) => [each, each])),
              }}
              value={date ?? 'none'}
              onChange={(quoteDate) => onChange({ quoteDate })}
            />
          </div>
        ) : (
          <DateField
            label="Quote date"
            className={marked('quoteDate')}
            value={date}
            onChange={(quoteDate) => onChange({ quoteDate })}
          />
        )}
        {(needs.includes('expiry') || hints.expiry) && (
          <DateField
            label="Expiry"
            className={marked('expiry')}
            value={hints.expiry}
            onChange={(expiry) => onChange({ expiry })}
          />
        )}
        {(['spot', 'rate', 'dividend'] as const).map(numberField)}
        {(understood.delta ?? hints.delta) && choiceField('delta')}
      </div>
      <div className="controls">
        {(['dateOrder', 'expiryUnit', 'volUnit', 'strikeUnit', 'decimalMark', 'type'] as const).map(
          choiceField,
        )}
      </div>
    </>
  )
}
