import type { LocaleObject } from '../errors/locale';
import { languagePack } from './language-pack';

/** German, model-translated. */
export const de: LocaleObject = /* @__PURE__ */ languagePack('de', {
  units: {
    characters: {
      other: '# Zeichen',
    },
    items: {
      one: '# Eintrag',
      other: '# Einträge',
    },
    digits: {
      one: '# Nachkommastelle',
      other: '# Nachkommastellen',
    },
  },
  notType: {
    string: '${path} muss ein Text sein',
    number: '${path} muss eine Zahl sein',
    boolean: '${path} muss Ja oder Nein sein',
    date: '${path} muss ein Datum sein',
    array: '${path} muss eine Liste sein',
  },
  mixed: {
    default: '${path} ist ungültig',
    required: '${path} ist ein Pflichtfeld',
    oneOf: '${path} muss einer dieser Werte sein: ${values}',
    notOneOf: '${path} darf keiner dieser Werte sein: ${values}',
    unique: '${path} ist bereits vergeben',
    unavailable: '${path} konnte nicht geprüft werden',
    depth: '${path} ist zyklisch oder tiefer als ${limit} Ebenen verschachtelt',
  },
  string: {
    length: '${path} muss genau ${length:characters} lang sein',
    min: '${path} muss mindestens ${min:characters} lang sein',
    max: '${path} darf höchstens ${max:characters} lang sein',
    email: '${path} muss eine gültige E-Mail-Adresse sein',
    url: '${path} muss eine gültige URL sein',
    datetime_precision:
      '${path} muss eine ISO-Zeitangabe sein, deren Sekunden ${precision:digits} haben',
    trim: '${path} darf nicht mit einem Leerzeichen beginnen oder enden',
    lowercase: '${path} muss kleingeschrieben sein',
    uppercase: '${path} muss großgeschrieben sein',
  },
  number: {
    min: '${path} muss mindestens ${min} sein',
    max: '${path} darf höchstens ${max} sein',
    lessThan: '${path} muss kleiner als ${less} sein',
    moreThan: '${path} muss größer als ${more} sein',
    positive: '${path} muss eine positive Zahl sein',
    negative: '${path} muss eine negative Zahl sein',
    integer: '${path} muss eine ganze Zahl sein',
  },
  date: {
    min: '${path} darf nicht vor dem ${min:date} liegen',
    max: '${path} darf nicht nach dem ${max:date} liegen',
  },
  boolean: {
    isValue: '${path} muss „${value:yesNo}“ sein',
  },
  object: {
    noUnknown: '${path} enthält unbekannte Felder: ${unknown}',
  },
  array: {
    min: '${path} muss mindestens ${min:items} haben',
    max: '${path} darf höchstens ${max:items} haben',
    length: '${path} muss genau ${length:items} haben',
    distinct: '${path} kommt doppelt vor',
  },
  document: {
    notAllowed: '${path} ist nicht erlaubt',
    exactlyOne: '${path} muss genau eines dieser Felder haben: ${keys}',
    multipleOf: '${path} muss ein Vielfaches von ${multipleOf} sein',
    format: '${path} muss dieses Format haben: ${format}',
    startsWith: '${path} muss mit „${startsWith}“ beginnen',
    endsWith: '${path} muss mit „${endsWith}“ enden',
    contains: '${path} muss „${contains}“ enthalten',
    notContains: '${path} darf „${notContains}“ nicht enthalten',
    uniqueItems: '${path} darf keine doppelten Einträge haben',
    minContains: '${path} muss mindestens ${min:items} dieser Art haben',
    maxContains: '${path} darf höchstens ${max:items} dieser Art haben',
  },
  form: {
    root: 'Eingabe',
    item: 'Eintrag',
    list: 'Liste',
    yes: 'Ja',
    no: 'Nein',
    checking: 'Wird geprüft…',
    summary: 'Es gibt ein Problem',
    add: 'Zu ${path} hinzufügen',
    open: '${path} hinzufügen',
    remove: '${path} entfernen',
    moveUp: '${path} nach oben verschieben',
    moveDown: '${path} nach unten verschieben',
    newKey: 'Neuer Schlüssel in ${path}',
    choose: 'Art von ${path}',
    chooseRoot: 'Art',
    kindText: 'Text',
    kindNumber: 'Zahl',
    kindBoolean: 'Ja oder Nein',
    kindDate: 'Datum',
    kindList: 'Liste',
    kindGroup: 'Gruppe',
    kindOther: 'Sonstiges',
  },
});
