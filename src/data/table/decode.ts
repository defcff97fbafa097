// Bytes to text, by the byte-order mark or else by what the bytes can be.

/** Windows-1252 from 0x80 to 0x9f, which some releases of Node decode as control codes. */
const WINDOWS_PUNCTUATION = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ'

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // A table is mostly digits, whose high bytes are zero.
  const head = bytes.subarray(0, 4096)
  const zeros = [0, 0]
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0))
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 4) return 'utf-16le'
  if (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 4) return 'utf-16be'
  return undefined
}

export function decode(bytes: Uint8Array): string {
  const text = new TextDecoder(utf16Encoding(bytes) ?? 'utf-8').decode(bytes)
  if (utf16Encoding(bytes) || !text.includes('\ufffd')) return text
  // A stray byte does not undo the evidence of well-formed UTF-8 around it.
  const head = text.slice(0, 65_536)
  const broken = head.split('\ufffd').length - 1
  const sound = head.replace(/[\0-\x7f\ufffd]+/g, '').length
  if (sound > broken || (bytes[0] === 0xef && bytes[1] === 0xbb)) return text
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (code) => WINDOWS_PUNCTUATION[code.charCodeAt(0) - 0x80])
}
