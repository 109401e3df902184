import type { Issue } from '../typeset/syntax/Typeset';
import { choose } from './choose';
import type { Phrases } from './Phrases';

const PHRASES: Phrases = {
  required: '此项为必填项',
  invalid: '请输入有效的值',
  notAllowed: '不允许使用此值',
  mustTick: '请勾选此项以继续',
  choose: '请选择其中一个选项',
  repeated: '列表中已有此项',
  notSame: '输入的值不一致',
  invalidKey: '不允许使用此名称',
  unexpectedKey: '不应包含此字段',
  ambiguous: '此值有歧义',
  tooDeep: '此值过于复杂',
  tooManyIssues: '错误过多，无法全部显示',
  wrongFormat: '请按要求的格式输入',

  comma: '、',
  decimalMark: '.',
  exactly: (value) => `值必须为${value}`,
  oneOf: (list) => `请选择以下其中一项：${list}`,
  contains: (text) => `请包含“${text}”`,
  scheme: (list) => `请输入以${list}开头的地址`,
  fileType: (list) => `请选择${list}类型的文件`,
  multipleOf: (step) => `请输入${step}的倍数`,

  characters: {
    min: (count) => `请至少输入${count}个字符`,
    max: (count) => `最多可输入${count}个字符`,
    exact: (count) => `请输入恰好${count}个字符`,
  },
  items: {
    min: (count) => `请至少选择${count}项`,
    max: (count) => `最多可选择${count}项`,
    exact: (count) => `请选择恰好${count}项`,
  },
  keys: {
    min: (count) => `请至少添加${count}个条目`,
    max: (count) => `最多可添加${count}个条目`,
    exact: (count) => `请添加恰好${count}个条目`,
  },
  bytes: {
    min: (size) => `请选择不小于${size}的文件`,
    max: (size) => `请选择不超过${size}的文件`,
  },
  date: {
    min: (date) => `请输入不早于${date}的日期`,
    max: (date) => `请输入不晚于${date}的日期`,
  },
  number: {
    min: (bound) => `请输入不小于${bound}的数字`,
    max: (bound) => `请输入不大于${bound}的数字`,
    gt: (bound) => `请输入大于${bound}的数字`,
    lt: (bound) => `请输入小于${bound}的数字`,
  },

  ask: {
    text: '请输入文本',
    number: '请输入数字',
    integer: '请输入整数',
    boolean: '请选择“是”或“否”',
    file: '请选择文件',
    list: '请输入一组值',
    date: '请输入有效的日期',
    time: '请输入有效的时间',
    month: '请输入有效的月份',
    week: '请输入有效的周',
    dateTime: '请输入有效的日期和时间',
    email: '请输入有效的电子邮件地址',
    url: '请输入有效的网址',
    hostname: '请输入有效的主机名',
    ip: '请输入有效的IP地址',
    uuid: '请输入有效的UUID',
    alphanumeric: '请仅使用英文字母和数字',
  },
  causes: {
    several_values: '请只输入一个值',
    decimal_comma: '请用点号作小数点，不要使用逗号',
    thousands_separator: '请输入不带千位分隔符的数字',
    too_many_digits: '数字位数过多',
    not_year_first: '请按YYYY-MM-DD格式输入日期',
    no_such_day: '该日期不存在',
    no_time_zone: '请注明时区',
    no_such_time: '由于时钟调整，该时间不存在',
    unread_body: '尚未读取请求的内容',
    not_awaited: '该值尚未就绪',
  },
};

/**
 * Words an issue in Simplified Chinese, for the person who fills in a form.
 * @example tryRead(new FormData(form), signup, { messages: zh });
 */
export function zh(issue: Issue): string | undefined {
  return choose(issue, PHRASES);
}
