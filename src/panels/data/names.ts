export const KIND_NAMES = { quotes: 'Option quotes', prices: 'Price history' }

export const pastedFile = (text: string): File => new File([text], 'Pasted table')
