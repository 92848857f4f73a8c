import { th_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Thai. */
export const th = /* @__PURE__ */ defineLanguage('th', () => ({
  cldr: th_CLDR,
  and: '',
  currencies: {
    INR: ['', 'ไปซา'],
    USD: ['', 'เซนต์'],
    EUR: ['', 'เซนต์'],
    GBP: ['ปอนด์สเตอร์ลิง', 'เพนนี'],
    THB: ['', 'สตางค์'],
  },
  shortNames: { THB: 'บาท' },
  numberWithNoun: [{ template: '{0}{1}' }],
  afterWholeAmount: 'ถ้วน',
  zeroRupees: false,
  // A last 1 is เอ็ด after any larger digit, as on cheques.
  corrections: [[/(?<=ร้อย|พัน|หมื่น|แสน|ล้าน)\[>>\]/g, '[>%%alt-ones>]']],
}));
