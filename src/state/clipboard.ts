import { notify } from './notices.ts'

/** `instead` saves the text as a file, where the browser does not allow copying. */
export async function copyText(text: string, instead?: () => void): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    if (instead)
      notify('The browser did not allow copying.', { label: 'Save as a file', run: instead })
    else
      notify(
        'The browser did not allow copying. Select the text and copy it: the address bar holds the link.',
      )
    return false
  }
}
