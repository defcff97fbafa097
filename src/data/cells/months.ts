// English, French, German, Spanish, Italian, Portuguese, Dutch, Polish and Swedish, unaccented.
const NAMES = [
  'january janvier januar enero gennaio janeiro januari stycznia styczen',
  'february fevrier februar febrero febbraio fevereiro februari lutego luty',
  'march mars marz maerz mrz marzo marco maart mrt marca marzec',
  'april avril abril aprile kwietnia kwiecien',
  'may mai mayo maggio maio mei maja',
  'june juin juni junio giugno junho czerwca czerwiec',
  'july juillet juli julio luglio julho lipca lipiec',
  'august aout agosto augustus augusti sierpnia sierpien',
  'september septembre septiembre settembre setembro wrzesnia wrzesien',
  'october octobre oktober octubre ottobre outubro pazdziernika',
  'november novembre noviembre novembro listopada',
  'december decembre dezember diciembre dicembre dezembro grudnia grudzien',
]

const MONTHS = new Map<string, number>()
NAMES.forEach((names, index) => {
  for (const name of names.split(' ')) {
    for (let end = 3; end <= name.length; end++) MONTHS.set(name.slice(0, end), index + 1)
  }
})

/** From 1 to 12, for a month's name or at least three letters of it, in lower case. */
export const monthNumber = (word: string): number | undefined => MONTHS.get(word)
