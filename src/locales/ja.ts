import type { Issue } from '../typeset/syntax/Typeset';
import { choose } from './choose';
import type { Phrases } from './Phrases';

const PHRASES: Phrases = {
  required: 'この項目は必須です',
  invalid: '有効な値を入力してください',
  notAllowed: 'この値は使用できません',
  mustTick: '続行するにはチェックを入れてください',
  choose: '選択肢から1つ選んでください',
  repeated: 'この項目はすでにリストにあります',
  notSame: '値が一致しません',
  invalidKey: 'この名前は使用できません',
  unexpectedKey: 'この項目は指定できません',
  ambiguous: 'この値は複数の意味に解釈できます',
  tooDeep: 'この値は複雑すぎます',
  tooManyIssues: 'エラーが多いため、すべては表示できません',
  wrongFormat: '正しい形式で入力してください',

  comma: '、',
  decimalMark: '.',
  exactly: (value) => `値は${value}にしてください`,
  oneOf: (list) => `次のいずれかを選択してください：${list}`,
  contains: (text) => `「${text}」を含めてください`,
  scheme: (list) => `${list}で始まるアドレスを入力してください`,
  fileType: (list) => `${list}形式のファイルを選択してください`,
  multipleOf: (step) => `${step}の倍数を入力してください`,

  characters: {
    min: (count) => `${count}文字以上で入力してください`,
    max: (count) => `${count}文字以内で入力してください`,
    exact: (count) => `${count}文字ちょうどで入力してください`,
  },
  items: {
    min: (count) => `${count}個以上選択してください`,
    max: (count) => `選択できるのは${count}個までです`,
    exact: (count) => `${count}個ちょうど選択してください`,
  },
  keys: {
    min: (count) => `${count}件以上追加してください`,
    max: (count) => `追加できるのは${count}件までです`,
    exact: (count) => `${count}件ちょうど追加してください`,
  },
  bytes: {
    min: (size) => `${size}以上のファイルを選択してください`,
    max: (size) => `${size}以下のファイルを選択してください`,
  },
  date: {
    min: (date) => `${date}以降の日付を入力してください`,
    max: (date) => `${date}以前の日付を入力してください`,
  },
  number: {
    min: (bound) => `${bound}以上の数値を入力してください`,
    max: (bound) => `${bound}以下の数値を入力してください`,
    gt: (bound) => `${bound}より大きい数値を入力してください`,
    lt: (bound) => `${bound}未満の数値を入力してください`,
  },

  ask: {
    text: 'テキストを入力してください',
    number: '数値を入力してください',
    integer: '整数を入力してください',
    boolean: '「はい」か「いいえ」を選択してください',
    file: 'ファイルを選択してください',
    list: '値のリストを入力してください',
    date: '有効な日付を入力してください',
    time: '有効な時刻を入力してください',
    month: '有効な月を入力してください',
    week: '有効な週を入力してください',
    dateTime: '有効な日時を入力してください',
    email: '有効なメールアドレスを入力してください',
    url: '有効なURLを入力してください',
    hostname: '有効なホスト名を入力してください',
    ip: '有効なIPアドレスを入力してください',
    uuid: '有効なUUIDを入力してください',
    alphanumeric: '半角英数字のみで入力してください',
  },
  causes: {
    several_values: '値は1つだけ入力してください',
    decimal_comma: 'カンマは使わず、小数点にはピリオドを使ってください',
    thousands_separator: '桁区切りを使わずに入力してください',
    too_many_digits: '桁数が多すぎます',
    not_year_first: '日付はYYYY-MM-DDの形式で入力してください',
    no_such_day: 'この日付は存在しません',
    no_time_zone: 'タイムゾーンを指定してください',
    no_such_time: '時刻の切り替えのため、この時刻は存在しません',
    unread_body: 'リクエストの内容が読み込まれていません',
    not_awaited: '値がまだ用意できていません',
  },
};

/**
 * Words an issue in Japanese, for the person who fills in a form.
 * @example tryRead(new FormData(form), signup, { messages: ja });
 */
export function ja(issue: Issue): string | undefined {
  return choose(issue, PHRASES);
}
