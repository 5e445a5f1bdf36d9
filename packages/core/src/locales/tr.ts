import type { LocaleObject } from '../errors/locale';
import { languagePack } from './language-pack';

/** Turkish, model-translated. */
export const tr: LocaleObject = /* @__PURE__ */ languagePack('tr', {
  units: {
    characters: {
      other: '# karakter',
    },
    items: {
      other: '# öğe',
    },
    digits: {
      other: '# basamak',
    },
  },
  notType: {
    string: '${path} metin olmalıdır',
    number: '${path} bir sayı olmalıdır',
    boolean: '${path} evet veya hayır olmalıdır',
    date: '${path} bir tarih olmalıdır',
    array: '${path} bir liste olmalıdır',
  },
  mixed: {
    default: '${path} geçersiz',
    required: '${path} zorunludur',
    oneOf: '${path} şu değerlerden biri olmalıdır: ${values}',
    notOneOf: '${path} şu değerlerden biri olmamalıdır: ${values}',
    unique: '${path} zaten kullanılıyor',
    unavailable: '${path} kontrol edilemedi',
    depth: '${path} döngüsel veya ${limit} düzeyden daha derin',
  },
  string: {
    length: '${path} tam olarak ${length:characters} olmalıdır',
    min: '${path} en az ${min:characters} olmalıdır',
    max: '${path} en fazla ${max:characters} olmalıdır',
    email: '${path} geçerli bir e-posta adresi olmalıdır',
    url: '${path} geçerli bir URL olmalıdır',
    datetime_precision:
      '${path} saniye kesri ${precision:digits} olan bir ISO tarih ve saati olmalıdır',
    trim: '${path} boşlukla başlamamalı veya bitmemelidir',
    lowercase: '${path} küçük harflerle yazılmalıdır',
    uppercase: '${path} büyük harflerle yazılmalıdır',
  },
  number: {
    min: '${path} en az ${min} olmalıdır',
    max: '${path} en fazla ${max} olmalıdır',
    lessThan: '${path} ${less} değerinden küçük olmalıdır',
    moreThan: '${path} ${more} değerinden büyük olmalıdır',
    positive: '${path} pozitif bir sayı olmalıdır',
    negative: '${path} negatif bir sayı olmalıdır',
    integer: '${path} bir tam sayı olmalıdır',
  },
  date: {
    min: '${path} en erken ${min:date} olabilir',
    max: '${path} en geç ${max:date} olabilir',
  },
  boolean: {
    isValue: '${path} "${value}" olmalıdır',
  },
  object: {
    noUnknown: '${path} bilinmeyen alanlar içeriyor: ${unknown}',
  },
  array: {
    min: '${path} en az ${min:items} içermelidir',
    max: '${path} en fazla ${max:items} içermelidir',
    length: '${path} tam olarak ${length:items} içermelidir',
    distinct: '${path} yineleniyor',
  },
  document: {
    notAllowed: '${path} için izin verilmiyor',
    exactlyOne: '${path} şunlardan yalnızca birini içermelidir: ${keys}',
    multipleOf: '${path} ${multipleOf} sayısının katı olmalıdır',
    format: '${path} şu biçimde olmalıdır: ${format}',
    startsWith: '${path} "${startsWith}" ile başlamalıdır',
    endsWith: '${path} "${endsWith}" ile bitmelidir',
    contains: '${path} "${contains}" içermelidir',
    notContains: '${path} "${notContains}" içermemelidir',
    uniqueItems: '${path} yinelenen öğe içermemelidir',
    minContains: '${path} bu türden en az ${min:items} içermelidir',
    maxContains: '${path} bu türden en fazla ${max:items} içermelidir',
  },
  form: {
    root: 'Değer',
    item: 'Öğe',
    list: 'Liste',
    yes: 'Evet',
    no: 'Hayır',
    checking: 'Kontrol ediliyor…',
    summary: 'Bir sorun var',
    add: '${path} içine ekle',
    open: '${path} ekle',
    remove: '${path} öğesini kaldır',
    moveUp: '${path} öğesini yukarı taşı',
    moveDown: '${path} öğesini aşağı taşı',
    newKey: '${path} içinde yeni anahtar',
    choose: '${path} türü',
    chooseRoot: 'Tür',
    kindText: 'Metin',
    kindNumber: 'Sayı',
    kindBoolean: 'Evet veya hayır',
    kindDate: 'Tarih',
    kindList: 'Liste',
    kindGroup: 'Grup',
    kindOther: 'Diğer',
    invalidDate: 'Geçerli bir tarih girin',
    skippedTime: 'Yaz saati nedeniyle bu saat yok',
  },
});
