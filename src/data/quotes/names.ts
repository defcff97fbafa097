// What the header of a column, or the label of a value, may mean.
import type { OptionType } from '../../quant/market.ts'
import { glossary, withoutUnit, wordsOf } from '../cells/words.ts'

const NAMES = {
  strike: `strike strikes strikeprice strikepr strk exerciseprice k basispreis ausubungspreis
    prixdexercice exercice preciodeejercicio preciodeejecucion ejercicio prezzodiesercizio
    uitoefenprijs 行权价 执行价 権利行使価格`,
  moneyness: `moneyness fromlast ks kf logmoneyness forwardmoneyness strikepct relativestrike`,
  expiry: `expirationdate expirydate expiredate expdate exdate maturitydate expirydt expiration expiry
    expirations expiries expires exp maturity maturities expirationtimestamp expireunix echeance
    maturite verfall verfallstag verfallsdatum falligkeit vencimiento vencimento scadenza 到期日`,
  tenor: `dte days daystoexpiry daystoexpiration daystomaturity daystoexp expirydays maturitydays
    tdays years yearstoexpiry yearstomaturity expiryyears maturityyears tyears yearfraction
    timetomaturity timetoexpiry timetoexpiration ttm tte tau t months expirymonths maturitymonths
    tenor term laufzeit restlaufzeit jours tage dias`,
  type: `type optiontype cpflag callput putcall cp pc right opttype optiontyp typ tipo kind side flag`,
  symbol: `contractsymbol optionsymbol instrumentname instrument contractname contract symbol ticker
    root underlyingsymbol`,
  bid: `bid bestbid bidprice bestbidprice pxbid bidpx bid1545 bideod geld geldkurs achat demande compra
    demanda denaro bied 买价 买入价 买一价 买入`,
  ask: `ask bestask bestoffer offer askprice bestaskprice offerprice pxask askpx ask1545 askeod brief
    briefkurs vente offre venta oferta lettera laat 卖价 卖出价 卖一价 卖出`,
  price: `mid midpoint midprice pxmid mark markprice optionprice marketprice premium price prices prix
    prime preis precio prezzo marca 标记价格 settle settlement settleprice settlementprice mkt market value`,
  last: `last lastprice lastsale latest ltp pxlast close closeprice dernier zuletzt ultimo 最新价`,
  vol: `iv impliedvol impliedvolatility impliedvols implvolatility implvol impvol ivol ivm midiv ivmid
    midvol markiv volatility sigma blackvol bsvol volatilite volatiliteimplicite volatilitat
    implizitevolatilitat vola volatilidad volatilidadimplicita 隐含波动率 vols vol`,
  bidVol: 'bidiv ivbid bidvol volbid bidvolatility ivb',
  askVol: 'askiv ivask askvol volask askvolatility iva',
  spot: `spot spotprice indexprice underlyinglast underlyingclose stockprice s s0 indexlevel
    underlyingvalue regularmarketprice undprice underlyingprice underlying sousjacent basiswert subyacente`,
  forward: 'forward forwardprice impfwd impliedforward fwd f future futures futuresprice',
  discount: 'discount discountfactor df',
  rate: 'rate interestrate riskfreerate riskfree r rf taux zins',
  dividend: 'dividendyield divyield dividend q yield',
  quoteDate: `quotedate valuationdate valodate valuedate pricingdate asof asofdate tradedate datadate
    snapshotdate date datum fecha data`,
  stamp: 'quotereadtime quoteunixtime quotedatetime quotetime timestamp datetime regularmarkettime',
  lastTrade: 'lasttradedate lasttrade lasttradetime time creation',
  style: 'exercisestyle style exercisetype',
}

export type Field = keyof typeof NAMES

export interface Name {
  field: Field
  /** Lower is a surer name for the field. */
  rank: number
  side?: OptionType
}

const lookUp = glossary(NAMES)

const SIDES = /^(c|ce|calls?|p|pe|puts?)$/
const UNITS = /^(pct|percent|in|usd|eur|days|years|yrs|months|[12xy])$/

const sideOf = (word: string): OptionType => (word.startsWith('c') ? 'call' : 'put')

function named(words: string[], side?: OptionType): Name | undefined {
  // Data frames add .1 or _x to a repeated name, and people add a unit.
  for (let end = words.length; end > 0; end--) {
    const entry = lookUp(words.slice(0, end).join(''))
    if (entry) return { field: entry.meaning, rank: entry.rank, side }
    if (!UNITS.test(words[end - 1])) break
  }
  return undefined
}

function sided(words: string[]): Name | undefined {
  const side = words.find((word) => SIDES.test(word))
  if (side) {
    const rest = words.filter((word) => word !== side)
    // A column headed just "Call" holds the premium, unless its cells say otherwise.
    return named(rest.length > 0 ? rest : ['value'], sideOf(side))
  }
  const letters = /^([cp])(b|a|bid|ask|mid|iv|last|price)$/.exec(words.join(''))
  if (letters) return named([{ b: 'bid', a: 'ask' }[letters[2]] ?? letters[2]], sideOf(letters[1]))
  const ending = /^(bid|ask|mid|iv)([cp]|call|put)$/.exec(words.join(''))
  if (ending) return named([ending[1]], sideOf(ending[2]))
  const joined = /^(call|put)s?(.+)/.exec(words.join(''))
  return joined ? named([joined[2]], sideOf(joined[1])) : undefined
}

export function nameOf(label: string): Name | undefined {
  const words = wordsOf(label)
  return named(words) ?? sided(words) ?? named(wordsOf(withoutUnit(label)))
}
