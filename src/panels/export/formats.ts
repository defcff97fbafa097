import { toPng, toSvg } from '../../render/page/image.ts'
import type { Settings } from '../../render/settings.ts'
import { sceneLink } from '../../state/address.ts'
import { notify } from '../../state/notices.ts'
import { download } from './download.ts'
import type { Shown } from './export-menu.tsx'
import { currentSettings } from './settings-store.ts'

interface Writer {
  extension: string
  write(picture: Shown, settings: Settings): Promise<Blob>
}

/** Without the origin, which is of no use to the scene and may be private. */
export const sceneHash = ({ scene }: Shown): string => new URL(sceneLink(scene)).hash

const loaded = <Module>(loading: Promise<Module>): Promise<Module> =>
  loading.catch(() => {
    throw new Error('its code did not load. Check the connection and reload.')
  })

const WRITERS = {
  PNG: {
    extension: 'png',
    write: (picture, settings) => toPng(picture, settings, sceneHash(picture)),
  },
  SVG: {
    extension: 'svg',
    write: (picture, settings) => toSvg(picture, settings, sceneHash(picture)),
  },
  PDF: {
    extension: 'pdf',
    write: async (picture, settings) =>
      (await loaded(import('../../render/pdf.ts'))).toPdf(picture, settings, notify),
  },
  CSV: {
    extension: 'csv',
    async write({ figure }) {
      const { toCsv } = await loaded(import('../../render/csv.ts'))
      // The byte order mark makes Excel read Greek letters.
      return new Blob(['\uFEFF', toCsv(figure)], { type: 'text/csv' })
    },
  },
  pgfplots: {
    extension: 'tex',
    async write(picture, settings) {
      const { toTex } = await loaded(import('../../render/tex/document.ts'))
      return new Blob([toTex(picture, settings)], { type: 'application/x-tex' })
    },
  },
  HTML: {
    extension: 'html',
    async write(picture, settings) {
      const { toHtml } = await loaded(import('../../render/html/document.ts'))
      return new Blob([await toHtml(picture, settings)], { type: 'text/html' })
    },
  },
} satisfies Record<string, Writer>

export type Format = keyof typeof WRITERS

export async function saveAs(format: Format, picture: Shown): Promise<void> {
  const { extension, write }: Writer = WRITERS[format]
  try {
    download(await write(picture, currentSettings()), picture.figure, extension)
  } catch (error) {
    notify(`The ${format} export failed: ${(error as Error).message}`)
  }
}
