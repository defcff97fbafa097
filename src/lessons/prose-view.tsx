import { Fragment, memo, type ReactElement } from 'react'
import { typeset } from '../ui/typeset.ts'
import { blocksOf, type ProseBlock, type Span, spansIn } from './prose.ts'

function Spans({ spans }: { spans: Span[] }): ReactElement[] {
  return spans.map(({ text, isMaths, isItalic, isBold }, i) => {
    const plain = isMaths ? (
      <span key={text} ref={(element) => void (element && typeset(text, element))} />
    ) : (
      text
    )
    const leaning = isItalic ? <em>{plain}</em> : plain
    return <Fragment key={i}>{isBold ? <strong>{leaning}</strong> : leaning}</Fragment>
  })
}

export const ProseLine = memo(function ProseLine({ text }: { text: string }): ReactElement {
  return (
    <span>
      <Spans spans={spansIn(text)} />
    </span>
  )
})

export const Prose = memo(function Prose({ text }: { text: string }): ReactElement {
  const groups: ProseBlock[][] = []
  for (const block of blocksOf(text)) {
    const last = groups.at(-1)
    if (block.marker !== undefined && typeof last?.[0].marker === typeof block.marker)
      last!.push(block)
    else groups.push([block])
  }
  return (
    <div className="prose">
      {groups.map((group, index) => {
        const [{ marker, spans }] = group
        if (marker === undefined)
          return (
            <p key={index}>
              <Spans spans={spans} />
            </p>
          )
        const items = group.map((item, i) => (
          <li key={i}>
            <Spans spans={item.spans} />
          </li>
        ))
        return marker === '•' ? (
          <ul key={index}>{items}</ul>
        ) : (
          <ol key={index} start={marker}>
            {items}
          </ol>
        )
      })}
    </div>
  )
})
