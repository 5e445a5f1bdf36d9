import type { LocaleObject } from '../errors/locale';
import { languagePack } from './language-pack';

/** Korean, model-translated. */
export const ko: LocaleObject = /* @__PURE__ */ languagePack('ko', {
  units: {
    characters: {
      other: '#자',
    },
    items: {
      other: '#개',
    },
    digits: {
      other: '#자리',
    },
  },
  notType: {
    string: '${path}: 텍스트를 입력하세요',
    number: '${path}: 숫자를 입력하세요',
    boolean: '${path}: 예 또는 아니요를 선택하세요',
    date: '${path}: 날짜를 입력하세요',
    array: '${path}: 목록을 입력하세요',
  },
  mixed: {
    default: '${path}: 올바르지 않은 값입니다',
    required: '${path}: 필수 항목입니다',
    oneOf: '${path}: 다음 중 하나를 선택하세요: ${values}',
    notOneOf: '${path}: 다음 값은 사용할 수 없습니다: ${values}',
    unique: '${path}: 이미 사용 중입니다',
    unavailable: '${path}: 확인할 수 없습니다',
    depth: '${path}: 순환하거나 ${limit}단계보다 깊게 중첩되어 있습니다',
  },
  string: {
    length: '${path}: 정확히 ${length:characters}를 입력하세요',
    min: '${path}: ${min:characters} 이상 입력하세요',
    max: '${path}: ${max:characters} 이하로 입력하세요',
    email: '${path}: 올바른 이메일 주소를 입력하세요',
    url: '${path}: 올바른 URL을 입력하세요',
    datetime_precision:
      '${path}: 초의 소수부가 ${precision:digits}인 ISO 형식의 날짜와 시간을 입력하세요',
    trim: '${path}: 앞뒤에 공백을 넣을 수 없습니다',
    lowercase: '${path}: 소문자로 입력하세요',
    uppercase: '${path}: 대문자로 입력하세요',
  },
  number: {
    min: '${path}: ${min} 이상이어야 합니다',
    max: '${path}: ${max} 이하여야 합니다',
    lessThan: '${path}: ${less} 미만이어야 합니다',
    moreThan: '${path}: ${more}보다 커야 합니다',
    positive: '${path}: 양수를 입력하세요',
    negative: '${path}: 음수를 입력하세요',
    integer: '${path}: 정수를 입력하세요',
  },
  date: {
    min: '${path}: ${min:date} 또는 그 이후여야 합니다',
    max: '${path}: ${max:date} 또는 그 이전이어야 합니다',
  },
  boolean: {
    isValue: '${path}: "${value}"를 선택하세요',
  },
  object: {
    noUnknown: '${path}: 알 수 없는 항목이 있습니다: ${unknown}',
  },
  array: {
    min: '${path}: ${min:items} 이상이어야 합니다',
    max: '${path}: ${max:items} 이하여야 합니다',
    length: '${path}: 정확히 ${length:items}여야 합니다',
    distinct: '${path}: 중복된 값입니다',
  },
  document: {
    notAllowed: '${path}: 사용할 수 없습니다',
    exactlyOne: '${path}: 다음 중 하나만 입력하세요: ${keys}',
    multipleOf: '${path}: ${multipleOf}의 배수여야 합니다',
    format: '${path}: 다음 형식에 맞게 입력하세요: ${format}',
    startsWith: '${path}: "${startsWith}"(으)로 시작해야 합니다',
    endsWith: '${path}: "${endsWith}"(으)로 끝나야 합니다',
    contains: '${path}: "${contains}" 문자가 있어야 합니다',
    notContains: '${path}: "${notContains}" 문자는 사용할 수 없습니다',
    uniqueItems: '${path}: 중복된 항목이 있습니다',
    minContains: '${path}: 해당 항목이 ${min:items} 이상이어야 합니다',
    maxContains: '${path}: 해당 항목이 ${max:items} 이하여야 합니다',
  },
  form: {
    root: '입력값',
    item: '항목',
    list: '목록',
    yes: '예',
    no: '아니요',
    checking: '확인 중…',
    summary: '문제가 있습니다',
    add: '${path}에 추가',
    open: '${path} 추가',
    remove: '${path} 삭제',
    moveUp: '${path} 위로 이동',
    moveDown: '${path} 아래로 이동',
    newKey: '${path}의 새 키',
    choose: '${path} 유형',
    chooseRoot: '유형',
    kindText: '텍스트',
    kindNumber: '숫자',
    kindBoolean: '예 또는 아니요',
    kindDate: '날짜',
    kindList: '목록',
    kindGroup: '그룹',
    kindOther: '기타',
    invalidDate: '올바른 날짜를 입력하세요',
    skippedTime: '서머타임으로 없는 시간입니다',
  },
});
