import { Check, Copy, Download } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { encode } from 'uqr'
import { useStore } from 'zustand'
import { stageOf } from '../../charts/stage.ts'
import { changeSection } from '../../scene/changes.ts'
import { sceneLink, sharedLink } from '../../state/address.ts'
import { copyText } from '../../state/clipboard.ts'
import { shownStore } from '../../state/shown.ts'
import { sceneStore } from '../../state/store.ts'
import { Button } from '../../ui/button.tsx'
import { Segmented } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { leftBehind, saveInstead } from '../copy.ts'
import { cautionOf, isLong } from '../link-cautions.ts'
import { StageChoices } from './stage-choices.tsx'

const MOST_QR_BYTES = 2953

function QrCode({ text }: { text: string }): ReactElement {
  if (text.length > MOST_QR_BYTES) {
    const problem = `This link has ${text.length} characters, and a QR code holds ${MOST_QR_BYTES}.`
    return <ConditionLine status="invalid" text={problem} />
  }
  const { data, size } = encode(text, { border: 4 })
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  )
  return (
    <svg
      className="qr-code"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <path d={squares.join('')} />
    </svg>
  )
}

function Copyable({ label, text }: Record<'label' | 'text', string>): ReactElement {
  const [copied, setCopied] = useState<string>()
  return (
    <div className="controls">
      <label className="field stacked">
        {label}
        <input readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <Button
        icon={copied === text ? Check : Copy}
        aria-label={`Copy the ${label}`}
        onClick={() => void copyText(text).then((isDone) => isDone && setCopied(text))}
      >
        {copied === text ? 'Copied' : 'Copy'}
      </Button>
    </div>
  )
}

const asAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)

export function ShareDialog(): ReactElement {
  const scene = useStore(sceneStore, (state) => state.scene)
  const [way, setWay] = useState<'class' | 'page'>('class')
  const stage = stageOf(shownStore.getState().charts, scene)
  const chart = shownStore.getState().charts.find(({ id }) => id === stage.charts[0])!
  const link = sharedLink()
  const embedded = `${sceneLink(changeSection('stage', { ...stage, charts: [chart.id] })(scene))}&embed`
  // The sliders lie under the chart, in two columns.
  const height = Math.min(500 + 40 * Math.ceil(stage.sliders.length / 2), 820)
  const sent = way === 'class' ? link : embedded
  const caution = cautionOf(sent, leftBehind())
  return (
    <Dialog title="Share">
      <div>
        <Segmented<typeof way>
          label="With"
          options={{ class: 'QR code for the class', page: 'Embed in a page' }}
          value={way}
          onChange={setWay}
        />
      </div>
      {caution && <ConditionLine status="caution" text={caution} />}
      {isLong(sent) && (
        <div>
          <Button icon={Download} onClick={saveInstead}>
            Save as a file
          </Button>
        </div>
      )}
      {way === 'class' ? (
        <>
          <QrCode text={link} />
          <Copyable label="Link" text={link} />
        </>
      ) : (
        <>
          <StageChoices />
          <Copyable label="Embed link" text={embedded} />
          <Copyable
            label="HTML"
            text={`<iframe src="${asAttribute(embedded)}" title="${asAttribute(chart.title)}" width="100%" height="${height}" style="border: 0" allow="clipboard-write" loading="lazy"></iframe>`}
          />
        </>
      )}
    </Dialog>
  )
}
