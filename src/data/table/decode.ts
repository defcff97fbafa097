// Bytes to text, by the byte-order mark or else by what the bytes can be.

/** Windows-1252 from 0x80 to 0x9f, which some releases of Node decode as control codes. */
const WINDOWS_PUNCTUATION = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ'

/** Almost any bytes are valid in these, so each must also give a word that such a file would have. */
const LOCAL_ENCODINGS: [string, RegExp][] = [
  ['gbk', /日期|时间|收盘|开盘|行权|最新|代码|价格|收益|认购|看涨|到期/],
  ['shift_jis', /日付|日時|終値|始値|高値|価格|銘柄|限月|コール|プット/],
  ['big5', /日期|收盤|開盤|履約|價格/],
  ['euc-kr', /날짜|일자|종가|시가|행사가/],
  ['windows-1251', /дата|цена|закрыти/i],
]

function localEncoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 8192)
  return LOCAL_ENCODINGS.find(([name, words]) =>
    words.test(new TextDecoder(name).decode(head)),
  )?.[0]
}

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
  const local = /[\u3040-\u9fff]{3}/.test(text.slice(0, 8192)) ? undefined : localEncoding(bytes)
  if (local) return new TextDecoder(local).decode(bytes)
  // A stray byte does not undo the evidence of well-formed UTF-8 around it.
  const head = text.slice(0, 65_536)
  const broken = head.split('\ufffd').length - 1
  const sound = head.replace(/[\0-\x7f\ufffd]+/g, '').length
  if (sound > broken || (bytes[0] === 0xef && bytes[1] === 0xbb)) return text
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (code) => WINDOWS_PUNCTUATION[code.charCodeAt(0) - 0x80])
}
