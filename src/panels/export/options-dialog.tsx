import { Download } from 'lucide-react'
import { type ReactElement, type ReactNode, useEffect, useState } from 'react'
import { useStore } from 'zustand'
import { drawSvg } from '../../render/page/page.ts'
import { POINTS_PER_PIXEL, type Settings, sizeOf } from '../../render/settings.ts'
import { Button } from '../../ui/button.tsx'
import { Checkbox, Segmented } from '../../ui/choice.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import type { Shown } from './export-menu.tsx'
import { type Format, saveAs } from './formats.ts'
import { changeSettings, settingsStore } from './settings-store.ts'

const FORMATS: Format[] = ['PNG', 'SVG', 'PDF', 'pgfplots', 'HTML']
const SIZES = { wide: '16:9 slide', standard: '4:3 slide', column: 'Paper column' }
const FONTS = { small: 'Small', normal: 'Normal', large: 'Large', largest: 'Largest' }
const SURFACES = { surface: '3D image', contour: 'Vector contours' }
const MILLIMETRES_PER_PIXEL = 25.4 / 96

interface Preview {
  settings: Settings
  url?: string
  /** The size of the page, or why there is none. */
  remark: string
}

async function previewOf(picture: Shown, settings: Settings): Promise<Preview> {
  const { density, fontSize } = sizeOf(settings)
  try {
    const { svg, width, height } = await drawSvg(picture, settings)
    const times = (unit: number): string =>
      `${Math.round(width * unit)} × ${Math.round(height * unit)}`
    const points = Number((fontSize * POINTS_PER_PIXEL).toFixed(1))
    return {
      settings,
      url: `data:image/svg+xml,${encodeURIComponent(svg)}`,
      remark: `${times(MILLIMETRES_PER_PIXEL)} mm with ${points} pt type, or ${times(density)} pixels`,
    }
  } catch (error) {
    return { settings, remark: `The preview could not be drawn: ${(error as Error).message}` }
  }
}

/** The last preview stays until the next is drawn. */
function usePreview(picture: Shown, settings: Settings): Preview | undefined {
  const [preview, setPreview] = useState<Preview>()
  useEffect(() => {
    let isWanted = true
    void previewOf(picture, settings).then((next) => isWanted && setPreview(next))
    return () => void (isWanted = false)
  }, [picture, settings])
  return preview
}

function Setting({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <div className="export-setting">
      <span aria-hidden="true">{name}</span>
      {children}
    </div>
  )
}

function DownloadButton({ format, picture }: { format: Format; picture: Shown }): ReactElement {
  const [isBusy, setBusy] = useState(false)
  function save(): void {
    if (isBusy) return
    setBusy(true)
    void saveAs(format, picture).then(() => setBusy(false))
  }
  return (
    <Button icon={Download} isPrimary={format === FORMATS[0]} aria-busy={isBusy} onClick={save}>
      {format}
    </Button>
  )
}

export function OptionsDialog({ picture }: { picture: Shown }): ReactElement {
  const settings = useStore(settingsStore)
  const preview = usePreview(picture, settings)
  const buttons = FORMATS.map((format) => (
    <DownloadButton key={format} format={format} picture={picture} />
  ))
  return (
    <Dialog title="Export options" isWide actions={buttons}>
      <div className="export-settings">
        <Setting name="Size">
          <Segmented
            label="Size"
            options={SIZES}
            value={settings.size}
            onChange={(size) => changeSettings({ size })}
          />
        </Setting>
        <Setting name="Font size">
          <Segmented
            label="Font size"
            options={FONTS}
            value={settings.font}
            onChange={(font) => changeSettings({ font })}
          />
        </Setting>
        {picture.figure.kind === 'surface' && (
          <Setting name="Surface">
            <Segmented
              label="Surface"
              options={SURFACES}
              value={settings.surface}
              onChange={(surface) => changeSettings({ surface })}
            />
          </Setting>
        )}
        <Checkbox
          label="Greyscale-safe"
          isChecked={settings.isGrey}
          onChange={(isGrey) => changeSettings({ isGrey })}
        />
      </div>
      <div className="export-preview" aria-busy={preview?.settings !== settings}>
        {preview?.url && <img src={preview.url} alt={`Preview of ${picture.figure.title}`} />}
      </div>
      <p className="remarks" role="status">
        {preview?.remark ?? 'Drawing the preview…'}
      </p>
    </Dialog>
  )
}
