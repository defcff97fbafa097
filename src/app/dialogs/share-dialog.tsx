import { Check, Copy } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { encode } from 'uqr'
import { currentLink, sceneLink, viewStore } from '../../state/address.ts'
import { unlinkedData } from '../../state/dataset-store.ts'
import { packScene } from '../../scene/link.ts'
import { shortScene } from '../../scene/read-scene.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { Segmented } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { copyText } from '../copy.ts'
import { chartsInView, StageChoices } from './stage-choices.tsx'

const MOST_QR_BYTES = 2953

function QrCode({ text }: { text: string }): ReactElement {
  if (text.length > MOST_QR_BYTES) {
    const problem = `This link has ${text.length} characters, and a QR code holds ${MOST_QR_BYTES}. Remove pinned curves or loaded quotes.`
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
  const scene = useScene()
  const [way, setWay] = useState<'class' | 'page'>('class')
  const titles = chartsInView()
  const chart = titles.find((title) => title === scene.stage.chart) ?? titles[0]
  const link =
    viewStore.getState().view === 'lessons'
      ? currentLink()
      : sceneLink(packScene(shortScene(scene)))
  const embedded = `${sceneLink(packScene(shortScene({ ...scene, stage: { ...scene.stage, chart } })))}&embed`
  const left = unlinkedData(scene)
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
      {left.length > 0 && (
        <ConditionLine status="caution" text={`A link cannot carry ${left.join(' or ')}.`} />
      )}
      {way === 'class' ? (
        <>
          <QrCode text={link} />
          <Copyable label="Link" text={link} />
        </>
      ) : (
        <>
          <StageChoices chart={chart} />
          <Copyable label="Embed link" text={embedded} />
          <Copyable
            label="HTML"
            text={`<iframe src="${asAttribute(embedded)}" title="${asAttribute(chart ?? 'Smile Lab')}" width="100%" height="540" style="border: 0" loading="lazy"></iframe>`}
          />
        </>
      )}
    </Dialog>
  )
}
