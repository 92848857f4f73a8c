import { inrForRequest } from 'inr-format/view';
import { expect, test } from 'vitest';

const inrFor = inrForRequest({ locale: 'en', locales: ['hi', 'ta'] });

test.each([
  ['/?lang=ta', { cookie: 'lang=hi' }, 'ta'],
  ['/?lang=ta&lang=hi', {}, 'en'],
  ['/', { cookie: 'a=1; lang=hi', 'accept-language': 'ta' }, 'hi'],
  ['/', { 'accept-language': 'fr, hi;q=0.5, ta-IN ; Q=0.7' }, 'ta'],
  ['/', { 'accept-language': 'en, hi;q=0.1' }, 'en'],
  ['/', { 'accept-language': 'hi;q=0, ta;q=x' }, 'en'],
])('%s with %j is in %s, from Fetch and from Node', (url, headers, locale) => {
  const requests = [new Request(`http://localhost${url}`, { headers }), { url, headers }];
  expect(requests.map((request) => inrFor(request).locale)).toEqual([locale, locale]);
});

test('vary names the headers that count', () => {
  expect([inrFor.vary, inrForRequest().vary]).toEqual(['Cookie, Accept-Language', '']);
});
