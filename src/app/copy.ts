import { notify } from '../state/notices.ts'

export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    notify(
      'The browser did not allow copying. Select the text and copy it: the address bar holds the link.',
    )
    return false
  }
}
