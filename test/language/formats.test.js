const rtv = require('rtv-ts');
const { testTable } = require('../support/engines');

const FORMATS = {
  date: [
    ['2024-02-29', '2000-02-29'],
    ['2023-02-29', '1900-02-29', '2024-13-01', '2024-1-01', '2024-01-01\n'],
  ],
  time: [
    ['09:15:00Z', '23:59:60Z', '00:59:60.5+01:00'],
    ['09:15:00', '12:00:60Z', '24:00:00Z'],
  ],
  'date-time': [
    ['2023-02-28T00:00:00Z', '2023-02-28t00:00:00.1-07:00'],
    ['2023-02-30T00:00:00Z', '2023-02-28 00:00:00Z', '2023-02-28T00:00Z'],
  ],
  'iso-date-time': [
    ['2023-02-28T00:00Z', '2023-02-28t10:00:59.25+05:30'],
    ['2023-02-30T00:00Z', '2023-02-28T00:00', '2023-02-28T23:59:60Z'],
  ],
  'iso-basic-date-time': [
    ['20201209T160953Z', '20201209T1609-0700'],
    ['20201309T160953Z', '2020-12-09T16:09:53Z'],
  ],
  duration: [
    ['P3W', 'P1Y2M3DT4H', 'PT5M'],
    ['P', 'PT', 'P1H', 'P1W2D'],
  ],
  email: [
    ['x@mail.my-uni.example', '"a\\" b"@example.com', 'a@[10.0.0.1]'],
    ['a@localhost', 'a..b@example.com', 'a@@example.com', 'a@example.com.', 'example.com'],
  ],
  hostname: [
    ['localhost', 'a-b.example'],
    ['-a', 'a_b', `${'a'.repeat(64)}.com`],
  ],
  ipv4: [['10.0.0.255'], ['10.0.0', '10.0.0.256', '10.0.0.01', '1.2.3.4.', '1234']],
  ipv6: [
    ['::', 'fe80::1', '::ffff:10.0.0.1'],
    [':::', '1::2::3', '1:2:3:4:5:6:7:8::', '10.0.0.1'],
  ],
  uri: [
    ['urn:a:b', 'https://u@[::1]:80/a?b#c'],
    ['/a', 'https://a b', 'a:%zz', 'a:#b#c'],
  ],
  'uri-reference': [
    ['/a', '../b?c'],
    ['\\a', ':a'],
  ],
  'uri-template': [['/users/{id}{?page,per.page}'], ['/{', '/{a b}', '{a.}']],
  url: [
    ['http://localhost:8080', 'HTTPS://münchen.example/ü?a[]=1', 'http://[::1]/'],
    [
      'javascript:void(0)',
      'ftp://a.example',
      'http://',
      'http://a b',
      'http://a:99999',
      'http://a.example\\@b',
      ' http://a',
    ],
  ],
  uuid: [['123e4567-E89B-12d3-a456-426614174000'], ['123e4567e89b12d3a456426614174000']],
  'json-pointer': [['/a~1b/0'], ['a', '/~2']],
  regex: [
    ['^\\p{L}+$', '\\\\\\\\\\p{L}[\\p{L}]'],
    ['(', '[', '\\p{L}\\p{Nope}', '\\p{L}[\\p{L}-z]', '\\p{L}\\\\p{L}'],
  ],
  numeric: [
    ['-1.50', '7'],
    ['1.', '1e3', '+1'],
  ],
  integer: [['-12'], ['1.0', '１']],
  alphanumeric: [['Ab1'], ['a b', 'é', 'a_']],
  base64: [
    ['YQ==', 'YWI=', 'YWJj'],
    ['YQ=', 'Y===', 'YQ==YQ==', 'YQ-_'],
  ],
};

testTable(Object.entries(FORMATS).map(([format, cases]) => [[rtv.STRING, { format }], ...cases]));

/** Long texts that fail only at their end. Quadratic work on one would outlast the test. */
function* nearMisses(samples) {
  for (const sample of samples) {
    for (let cut = 0; cut < sample.length; cut += 2) {
      for (const width of [1, 2]) {
        const run = sample.slice(cut, cut + width);
        yield `${sample.slice(0, cut)}${run.repeat(2 ** 20 / width)}${sample.slice(cut)}\0~(`;
      }
    }
  }
}

test('regex decides a megabyte of property escapes', () => {
  expect(rtv.is(`${'\\p{L}'.repeat(200_000)}(`, [rtv.STRING, { format: 'regex' }])).toBe(false);
});

test.each(Object.keys(FORMATS))('%s decides near-misses of a megabyte', (format) => {
  for (const text of nearMisses(FORMATS[format][0]))
    expect(rtv.is(text, [rtv.STRING, { format }])).toBe(false);
});

describe('at the edges of what is read in one pass', () => {
  const label = (length) => 'a'.repeat(length);
  const as = (format) => [rtv.STRING, { format }];
  testTable([
    [
      as('hostname'),
      [label(63), `${label(63)}.b`, 'a--b.c'],
      [label(64), `b.${label(64)}`, 'a-.b', 'a.-b', 'a..b'],
    ],
    [
      as('email'),
      [`a@${label(63)}.b`, "o'neil@a.b", 'a+b@c--d.e'],
      [`a@${label(64)}.b`, 'a.@b.c', 'a@b', 'a@b-.c', 'a@b.c\n'],
    ],
    [
      as('uri'),
      ['https://a.b/%20?c#d?e', `http://a/${label(5000)}`],
      ['https://a.b/%2', 'https://a.b/ c', 'https://a.b/#c#d'],
    ],
    [
      as('url'),
      ['http://a:9999', 'http://a:65535'],
      ['http://a:65536', 'http://a..b', 'http://a/<b>'],
    ],
    [
      as('date-time'),
      ['2016-12-31T15:59:60-08:00'],
      ['2016-12-31T23:59:60-08:00', '2016-00-10T10:00:00Z', '2016-04-31T10:00:00Z'],
    ],
  ]);
});

test('a date-time is on the calendar exactly when its date is', () => {
  const twoDigits = (count) => Array.from({ length: count }, (_, i) => `${i}`.padStart(2, '0'));
  const days = ['2023', '2024'].flatMap((year) =>
    twoDigits(14).flatMap((month) => twoDigits(33).map((day) => `${year}-${month}-${day}`)),
  );
  const passing = (format, time) =>
    days.filter((day) => rtv.is(day + time, [rtv.STRING, { format }]));
  expect(passing('date', '')).toHaveLength(365 + 366);
  expect(passing('date-time', 'T10:00:00Z')).toEqual(passing('date', ''));
});
